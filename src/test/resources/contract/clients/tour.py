"""Uses the generated Python client, and prints what it saw for GeneratedClientsIT. tour.ts does the same."""

import datetime
import sys

import openapi_client as api

host, username, password, colleague = sys.argv[1:]

visitor = api.ApiClient(api.Configuration(host=host))
signed_in = api.AccountApi(visitor).create_token(api.SignInRequest(username=username, password=password))
client = api.ApiClient(api.Configuration(host=host, access_token=signed_in.token))
records = api.RecordsApi(client)
documents = api.DocumentsApi(client)

record = records.create_record(
    api.RecordChange(title="Kaj på havnen", keywords="quay", level=api.Level.INVOLVED, deadline=datetime.date(2999, 1, 31))
)
print("created", record.title, record.level.value, record.deadline.year)

# None clears a field, and one that is left out stays.
changed = records.change_record(record.id, api.RecordChange(deadline=None), if_match=record.version)
print("changed", changed.keywords, changed.deadline or "no deadline")

uploaded = documents.upload_document(record.id, ("quay.txt", b"A quay"))
print("uploaded", uploaded.name, documents.download_document(uploaded.id).decode())

share = api.SharingApi(client).create_share(record.id, api.NewShare(channel=api.Channel.SEND, party=colleague))
print("shared", share.right.value)

rows = "".join(f"{title},{colleague}\n" for title in ["One", "Two", "Three", "Four"])
result = api.ImportsApi(client).run_import(
    api.ImportKind.RECORDS,
    ("Emne,responsible\n" + rows).encode(),
    field_options={"map.title": "Emne", "default.status": "closed", "default.level": "all"},
)
print("imported", result.created)

cursor = None
while True:
    page = records.list_records(sort="title", limit=2, cursor=cursor)
    print("page of", page.total, ", ".join(f"{item.title}/{item.status.value}" for item in page.items))
    cursor = page.next
    if cursor is None:
        break

try:
    records.change_record(record.id, api.RecordChange(title="Late"), if_match=record.version)
except api.ApiException as refusal:
    print("refused", refusal.status, refusal.data.code)
