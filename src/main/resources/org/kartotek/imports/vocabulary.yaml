# How files head their columns and spell their values. Case, accents, spaces and punctuation do not count.

# Headings that map by themselves, best first. A field's own name comes first unless it is listed.
headings:
  key: [nøgle, unit key, enhedsnøgle, enhedskode]
  name: [navn, full name, fulde navn, unit name, enhedsnavn, team name, teamnavn, group name, gruppenavn]
  parent: [parent unit, parent key, overordnet, overordnet enhed, overenhed, forælder]
  username: [brugernavn, bruger-id, user id]
  email: [mail, e-mail address, e-mailadresse, mailadresse]
  units: [enheder, unit, enhed, afdeling]
  active: [aktiv]
  limited: [begrænset, limited user, begrænset bruger]
  members: [medlemmer, member, medlem]
  number: [nummer, case number, sagsnummer, sagsnr]
  externalId: [eksternt id, ekstern id]
  title: [titel, sagstitel, akttitel, case title]
  text: [tekst, record document, aktdokument]
  # An export has both the case's id and its number.
  case: [case number, sagsnummer, sagsnr, case, sag]
  unit: [enhed, afdeling]
  responsible: [ansvarlig, sagsbehandler]
  level: [access level, niveau, adgangsniveau, access, adgang]
  restriction: [restrictions, restricted to, access restricted to, begrænsning, adgangsbegrænsning, adgang begrænset til, begrænset til]
  participants: [record participants, deltagere, aktdeltagere]
  supplementaryManagers: [supplementary case managers, supplerende sagsbehandlere]
  date: [dato]
  deadline: [frist]
  files: [file, attachments, filer, fil, bilag]

# Headings that are only suggested on the page, where someone checks them.
hints:
  units.key: [id, code, kode, record id]
  units.name: [unit, enhed, department, afdeling]
  users.name: [employee, medarbejder]
  teams.name: [team]
  groups.name: [group, gruppe]
  parent: [reports to, refererer til, hører under, part of]
  username: [login, user, bruger, initials, initialer]
  units: [department, departments, office, kontor]
  members: [username, brugernavn, user, bruger, users, brugere]
  number: [case, sag, journalnummer, nr, "no"]
  externalId: [id, record number, aktnummer, dokumentnummer]
  title: [subject, emne, overskrift, doc title, document title]
  text: [body, content, description, beskrivelse, indhold]
  case: [journalnummer]
  unit: [department, departement, office, kontor]
  responsible: [owner, case worker, ejer]
  date: [created, oprettet, brevdato, letter date]
  deadline: [due, due date]
  files: [file name, filnavn, path, sti, document, dokument]

# Parts of a heading that make a column look as if it guards access.
guarding: [restrict, confiden, secret, classif, sensitiv, privat, access, permission, security, limited,
  begræns, fortrolig, hemmelig, klassifi, følsom, adgang, rettighed, sikkerhed]

values:
  "true": ["yes", "y", ja, j, x, "1", sand, active, aktiv]
  "false": ["no", "n", nej, "0", falsk, inactive, inaktiv]
  involved: [involveret, involverede]
  unit: [enhed, enheden]
  all: [alle]
  open: [åben, åbent, aaben]
  closed: [completed, afsluttet, lukket]
  internal: [intern]
  inbound: [incoming, indgående]
  outbound: [outgoing, udgående]
