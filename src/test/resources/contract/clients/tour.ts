// Uses the generated TypeScript client, and prints what it saw for GeneratedClientsIT. tour.py does the same.
import { AccountApi, Configuration, DocumentsApi, ImportsApi, RecordsApi, ResponseError, SharingApi } from "./typescript-fetch";

declare const process: { argv: string[] };
const [basePath, username, password, colleague] = process.argv.slice(2);

async function main(): Promise<void> {
  const signedIn = await new AccountApi(new Configuration({ basePath })).createToken({ signInRequest: { username, password } });
  const configuration = new Configuration({ basePath, accessToken: signedIn.token });
  const records = new RecordsApi(configuration);
  const documents = new DocumentsApi(configuration);

  const record = await records.createRecord({
    recordChange: { title: "Kaj på havnen", keywords: "quay", level: "involved", deadline: new Date(2999, 0, 31, 12) },
  });
  console.log("created", record.title, record.level, record.deadline?.getFullYear());

  // Null clears a field, and one that is left out stays.
  const changed = await records.changeRecord({ id: record.id, ifMatch: record.version, recordChange: { deadline: null } });
  console.log("changed", changed.keywords, changed.deadline ?? "no deadline");

  const uploaded = await documents.uploadDocument({ id: record.id, file: new File(["A quay"], "quay.txt") });
  console.log("uploaded", uploaded.name, await (await documents.downloadDocument({ id: uploaded.id })).text());

  const share = await new SharingApi(configuration).createShare({ id: record.id, newShare: { channel: "send", party: colleague } });
  console.log("shared", share.right);

  const rows = ["One", "Two", "Three", "Four"].map((title) => `${title},${colleague}\n`);
  const result = await new ImportsApi(configuration).runImport({
    kind: "records",
    fieldOptions: { "map.title": "Emne", "default.status": "closed", "default.level": "all" },
    body: new Blob(["Emne,responsible\n", ...rows]),
  });
  console.log("imported", result.created);

  let cursor: string | undefined;
  do {
    const page = await records.listRecords({ sort: "title", limit: 2, cursor });
    console.log("page of", page.total, page.items.map((item) => `${item.title}/${item.status}`).join(", "));
    cursor = page.next ?? undefined;
  } while (cursor);

  await records.changeRecord({ id: record.id, ifMatch: record.version, recordChange: { title: "Late" } }).catch(async (refusal: ResponseError) => {
    console.log("refused", refusal.response.status, (await refusal.response.json()).code);
  });
}

main();
