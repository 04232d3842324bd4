# What TwoWorldsIT puts into each route and page. An id with "!" is hidden in one world and absent in the other.

# Path variables, by the segment before them.
segments:
  records: [1, 2, 3, 4, 5, 6!, 7!, 8!, 9!, 10!, 11!, 12!, 13!, 14!, 15!, 16!]
  bin: [4, 6!, 12!]
  cases: [1, 2, 3, 4!, 5!, 6!]
  documents: [1, 2!, 3!, 5!]
  versions: [1]
  shares: [1, 5!]
  conversations: [2, 5!]
  users: [dina, anna, leo]
  access: [dina, carl]
  deputies: [carl]
  tokens: [unknown]
  browsers: [unknown]
  removals: [unknown]
  enrolments: [unknown]
  units: [it, hr]
  teams: [project]
  groups: [staff]
  matrix: [it, hr]
  "{reader}": [hr]
  notices: [1]
  jobs: [1]
  mailboxes: [post]
  saved: [1]
  campaigns: [1]
  imports: [records]
  contacts: [010101-0001, holm@example.org]
  approvals: [1, 2!]
  approval-routes: [1]
  dispatches: [1, 2!]
  templates: [1]
  access-requests: [1, 2!, 3!]
  pending-changes: [1]
  work: [for_me, for_others, overdue, deadlines]
  findings: [unreachable_record, unreachable_case, absent_responsible, sharer_lost_access, unused_share, widely_read, empty_group, administrator_action, deputy_action, unusual_reading, mass_download]

parameters:
  format: [csv, xlsx, pdf]
  limit: [1]
  cursor: [bad]
  q: [harbour, quay, zq*, zq, "%22harbour%20plan%22", 7]
  match: [broad, "broad&q=zqx", "broad&q=harbour%20-zqxchat", "exact&q=quay%20OR%20zqxreply", "broad&q=arbou%20-plan"]
  type: [inbound, internal]
  sort: [title, -title, date, -date, deadline, status, level, "relevance&q=harbour&match=broad", "relevance&q=quay%20OR%20fees%20OR%20zqx&match=broad&limit=2", "relevance&q=harbour%20quay"]
  case: [1, 2, 3, 4!, 5!]
  record: [1, 6!]
  number: [1]
  unit: [hr, it]
  responsible: ["user:anna", "user:dina"]
  level: [all, involved]
  status: [open]
  dateFrom: ["2000-01-01"]
  dateTo: ["2000-01-01"]
  deadlineFrom: ["2000-01-01"]
  deadlineTo: ["2998-06-01"]
  mine: [true]
  opened: [true]
  sharedWithMe: [true]
  unread: [true]
  withdrawn: [true]
  right: [read, full_write]
  reason: [deputy, responsible]
  at: [NOW]
  from: ["2020-01-01T00:00:00Z&to=NOW"]
  to: [NOW]
  version: [1]
  inline: [true]
  authority: [town]
  unusedDays: [1]
  manyReaders: [1]
  misuseDays: [1]
  manyOpened: [1]
  timesUsual: [1]
  manyDownloads: [1]
  moveDays: [1]
  actor: ["anna&limit=1000", "dina&limit=1000"]
  action: [record_edited]
  size: [5]
  seed: [1]
  hash: [abc]
  readersIn: [hr]
  holdersIn: [hr]
  readersBelow: [true]
  holdersBelow: [true]
  membersOf: [hr, county]
  contact: [010101-0001, holm@example.org]
  with: [1]
  via: [email]
  document: [1, 2!]

bodies:
  POST /tokens: "{username: 'dina', password: 'town-password'}"
  POST /users/{username}/second-factors/authenticators: "{}"
  POST /users/{username}/second-factors/passkeys: "{}"
  POST /users/{username}/second-factors/enrolments/{id}: "{}"
  POST /users/{username}/second-factors/removals/{id}: "{}"
  POST /users/{username}/second-factors/recovery-codes: "{}"
  PUT /users/{username}/identity: "{subject: 'someone'}"
  PUT /units/{key}: "{name: 'Moved', parent: 'town'}"
  PUT /teams/{key}: "{name: 'Project', authority: 'town', members: ['anna']}"
  PUT /groups/{key}: "{name: 'Staff', authority: 'town', members: ['hanne']}"
  PUT /mailboxes/{key}: "{name: 'Post', unit: 'hr', server: '127.0.0.1:1', username: 'post', secret: 'new', paused: true}"
  PUT /users/{username}: "{name: 'Someone', units: ['hr', 'it']}"
  PATCH /users/{username}: ["{active: false}", "{units: ['town']}"]
  PATCH /users/{username}/settings: "{defaultLevel: 'unit'}"
  PATCH /settings: "{defaultLevel: 'unit'}"
  PUT /users/{username}/deputies/{deputy}: "{}"
  POST /users/{username}/handover: "{successor: 'carl'}"
  POST /records: ["{title: 'Harbour zq', case: '1'}", "{title: 'New', case: '4!'}", "{title: '', case: '5!'}"]
  PATCH /records/{id}: ["{level: 'all'}", "{case: '4!'}", "{restriction: ['unit:it']}"]
  POST /records/{id}/recovery: "{responsible: 'user:bo', reason: 'Left'}"
  POST /records/{id}/shares: "{channel: 'send', party: 'team:project'}"
  POST /records/{id}/shares/plan: "{channel: 'send', party: 'user:anna'}"
  PATCH /records/{id}/shares/{share}: ["{right: 'read'}", "{until: '2999-01-01'}"]
  POST /access-requests: ["{record: '2', reason: 'More'}", "{record: '7!', reason: 'Please'}", "{record: '12!', reason: 'Please'}", "{record: '13!', reason: 'Please'}"]
  POST /access-requests/{id}/decision: "{decision: 'grant'}"
  POST /records/{id}/documents: FILE
  POST /records/from-email: FILE
  POST /records/from-file: FILE
  POST /records/{id}/copies: ["{case: '1'}", "{case: '4!'}"]
  PATCH /preferences: "{recordColumns: ['case', 'unit', 'keywords']}"
  POST /documents/{id}/versions: FILE
  POST /records/{id}/conversations/{share}/replies: "{message: 'Hello'}"
  POST /records/{id}/notes: "{message: 'Hello'}"
  POST /cases: ["{title: 'New'}", "{title: 'New', record: '9!'}", "{title: 'New', recordTitle: 'First'}"]
  PATCH /cases/{id}: ["{restriction: ['user:dina', 'user:anna']}", "{responsible: 'user:carl'}", "{status: 'closed'}"]
  POST /cases/{id}/exclusions: "{restriction: ['user:dina']}"
  POST /cases/{id}/recovery: "{responsible: 'user:bo', reason: 'Left'}"
  POST /imports/{kind}: "title,responsible\nHarbour,user:anna\n"
  POST /campaigns: "{name: 'Another', deadline: '2999-01-01'}"
  POST /reviews/decisions: ["{items: ['1'], decision: 'revoke'}", "{items: ['5!'], decision: 'revoke'}"]
  POST /bulk/records: ["{query: 'q=harbour', level: 'unit'}", "{ids: ['6!', '9!', '12!'], level: 'all'}"]
  POST /bulk/cases: ["{ids: ['1', '2'], restriction: ['user:dina', 'user:anna']}", "{ids: ['4!', '5!'], restriction: []}", "{query: 'q=harbour', status: 'open'}"]
  POST /bulk/cases/recovery: ["{ids: ['1', '5!'], responsible: 'user:bo', reason: 'Left'}", "{all: true, responsible: 'user:bo', reason: 'Left'}"]
  POST /search/saved: "{name: 'Case', query: 'case=4'}"
  POST /contacts/duplicates: ["{role: 'sender', name: 'Harbour Holm'}", "{role: 'sender', name: 'Harbour Hansen', email: 'holm@example.org'}"]
  PUT /records/{id}/draft: "{html: 'Hello'}"
  POST /records/{id}/replies: "{template: '1'}"
  POST /records/{id}/templates: "{template: '1'}"
  POST /records/{id}/approvals: "{steps: ['user:carl']}"
  POST /records/{id}/approvals/plan: "{steps: ['user:anna']}"
  POST /records/{id}/approvals/{approval}/decisions: "{decision: 'approve'}"
  POST /records/{id}/dispatches: "{via: 'post'}"
  POST /records/{id}/dispatches/plan: "{via: 'post'}"
  POST /records/{id}/dispatches/{dispatch}/decision: "{decision: 'resend'}"
  POST /approval-routes: "{name: 'Other', steps: ['unit:hr']}"
  POST /templates: "{kind: 'word', name: 'Other', unit: 'town'}"
  PATCH /templates/{id}: "{name: 'Other'}"
  POST /templates/{id}/file: FILE

uploads:
  all: ["/records/upload?name=a.txt&record=6!", "/records/upload?name=a.txt&record=9!", "/records/upload?name=a.txt&version=2&document=2!", "/records/upload?name=a.eml&case=5!", "/records/upload?name=a.txt&case=5!"]
  forms: ["/favourite?on=true&id=9!", "/favourite?on=true&kind=case&id=5!", "/reply?key=a&message=Hello&share=5&id=6!", "/records/edit-link?id=2!",
    "/approval-decision?decision=approve&approval=2&id=6!", "/approval-decision?decision=cancel&id=2&approval=2!", "/dispatch-decision?decision=resend&dispatch=2&id=6!", "/draft?html=a&id=8!"]

# What follows each page's or servlet's path.
pages:
  "": ""
  /home: ["", "?unread=true", "?selected=2", "?selected=7!"]
  /preferences: ""
  /favourite: ""
  /reply: ""
  /dav/*: [unknown/a.docx]
  /records/edit-link: ""
  /records/read: ["?id=1", "?id=2!", "?id=3!&version=1"]
  /records/pane: ["?selected=1", "?selected=5", "?selected=6!", "?selected=7!", "?selected=9!", "?selected=12!"]
  /records/share: ["?id=1", "?id=9!"]
  /records/ask: ["", "?id=6!"]
  /records/requests: ""
  /records/request: ["?id=1", "?id=2!"]
  /records/end: ["?id=1&share=1", "?id=6!&share=5"]
  /admin/pending-changes: ""
  /admin/pending-change: "?id=1"
  /records/move: ["?id=1&id=9!"]
  /cases/timeline: ["?id=1", "?id=2", "?id=3", "?id=4!"]
  /jobs: ""
  /health: ""
  /openapi: ""
  /metrics: ""
  /sign-in: ""
  /sign-in/provider: ""
  /sign-in/callback: ""
  /signed-out: ""
  /sign-out: ""
  /dismiss-notice: ""
  /mark-read: ""
  /save-search: ""
  /remove-search: ""
  /export/*: ["records/6!/access?format=pdf", "cases/4!/archive?format=zip", "records?format=csv&case=5!", "audit?format=csv"]
  /scim/v2/*: [Users]
  /records/upload: ""
  /records/suggest: ["?q=ha", "?q=zq", "?q=7"]
  /records/download: ["?id=1", "?id=2!", "?id=3!&version=1&inline=true"]
  /records/list: ["", "?q=harbour&sort=title", "?q=zq*", "?q=harbour", "?q=harbour%20-qxchat", "?q=qxcas", "?mine=true", "?sharedWithMe=true", "?case=4!", "?page=2", "?dateFrom=2000-01-01", "?selected=5", "?selected=9!"]
  /records/view: ["?id=1", "?id=2", "?id=5", "?id=6!", "?id=7!", "?id=9!", "?id=12!"]
  /records/edit: ["", "?id=1", "?id=3", "?id=5", "?id=9!", "?case=4!", "?id=1&case=5!"]
  /records/access: ["?id=1&colleague=user:anna", "?id=5", "?id=7!", "?id=9!"]
  /records/timeline: ["?id=1", "?id=9!"]
  /records/document: ["?id=1", "?id=2!"]
  /records/bin: ""
  /records/bulk: ["?id=1&id=2&id=9!&id=6!", "?all=true&query=q%3Dharbour", "?cases=true&id=1&id=2&id=5!", "?cases=true&all=true"]
  /cases/list: ["", "?q=harbour&sort=title", "?q=zq*"]
  /cases/view: ["?id=1", "?id=1&selected=10!", "?id=2", "?id=3", "?id=4!", "?id=5!"]
  /cases/edit: ["", "?id=1", "?id=2", "?id=5!", "?record=9!", "?record=1"]
  /cases/access: ["?id=1", "?id=2", "?id=3", "?id=5!"]
  /review/reach: ["", "?party=user:anna", "?party=unit:hr", "?case=5!"]
  /review/compare: "?party=user:anna&from=2020-01-01T00:00:00Z&to=NOW"
  /review/period: ["", "?from=2020-01-01", "?from=2020-01-01&party=user:anna", "?from=2020-01-01&party=user:anna&opened=true", "?from=2020-01-01&record=1", "?from=2020-01-01&record=9!", "?from=2020-01-01&case=1", "?from=2020-01-01&case=5!"]
  /review/shares: ""
  /review/findings: ["", "?kind=unreachable_record"]
  /review/reports: ""
  /review/matrix: ""
  /review/cell: ["?reader=hr&holder=hr", "?reader=town&holder=town&readersBelow=true&holdersBelow=true"]
  /review/campaigns: ""
  /review/campaign: "?id=1"
  /review/start: ["", "?record=6!"]
  /review/audit: ["", "?record=6!", "?record=15!", "?seed=1"]
  /review/chain: ["", "?compare=true"]
  /settings/personal: ""
  /settings/password: ""
  /settings/tokens: ""
  /settings/security: ""
  /settings/second-factor: ["", "?change=authenticator", "?change=removal&id=unknown"]
  /settings/deputies: ["", "?user=bo"]
  /settings/handover: ["", "?user=leo"]
  /admin/setup: ""
  /admin/units: ["", "?q=h"]
  /admin/unit: "?key=hr"
  /admin/users: ""
  /admin/user: "?username=leo"
  /admin/sets: "?kind=group"
  /admin/set: "?kind=group&key=staff"
  /admin/defaults: ""
  /admin/mailboxes: ""
  /admin/mailbox: ["", "?key=post"]
  /admin/import: ""
  /admin/recover-cases: ["?id=1&id=5!", "?all=true"]
  /admin/recover: ["?record=14!", "?case=5!"]
  /admin/backups: ""
  /admin/templates: ""
  /admin/template: ["", "?id=1"]
  /admin/template-file: "?id=1"
  /approval-decision: ""
  /dispatch-decision: ""
  /draft: ""
  /work: ["?list=for_me", "?list=for_others", "?list=overdue"]
  /cases/unit: ["", "?unit=hr"]
  /contacts/list: ["", "?q=harbour", "?q=zq"]
  /contacts/view: ["?key=010101-0001", "?key=holm@example.org"]
  /contacts/edit: ["?record=1", "?record=9!&place=1", "?case=1", "?case=5!"]
  /records/versions: ["?id=1", "?id=6!&version=1"]
  /records/letter: ["?id=1", "?id=5", "?id=6!"]
  /records/sent: ["?id=1&dispatch=1", "?id=1&dispatch=2!", "?id=6!&dispatch=2"]
  /records/reply: ["?id=5", "?id=9!"]
  /records/template: ["?id=3", "?id=9!"]
  /records/approval: ["?id=1", "?id=9!"]
  /records/send: ["?id=1", "?id=6!"]
