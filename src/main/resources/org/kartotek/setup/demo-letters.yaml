# More of the demo: a citizen's case, from the mail that comes in to the reply that waits for its last approval. All of it is fictional.
steps:
  - daysAgo: 60
    as: ida
    do: template
    name: letterhead
    with:
      kind: letterhead
      name: The municipality's letterhead
      unit: lindeby
      heading: "{{authority.name}}\n{{unit.name}}"
      returnAddress: Lindeby Municipality, 1 Market Street, 9999 Lindeby
      details: "Date: {{date}}\nCase: {{case.number}}\nCase worker: {{caseWorker.name}}"
      footer: "Lindeby Municipality (fictional) · 1 Market Street · 9999 Lindeby · post@lindeby.example"
  - {daysAgo: 60, as: ida, do: template, name: receipt, with: {kind: text, name: Acknowledgement of receipt, unit: lindeby, text: "Dear {{recipient.name}},\n\nThank you for writing. Your case has the number {{case.number}}, and you will hear from us within four weeks.\n\nKind regards,\n{{caseWorker.name}}\n{{unit.name}}"}}
  - {daysAgo: 60, as: ida, do: template, name: permitText, with: {kind: text, name: Building permit, unit: planning, text: "Dear {{recipient.name}},\n\nWe grant the building permit that you have applied for. It lapses if the work has not begun within one year.\n\nKind regards,\n{{caseWorker.name}}\n{{unit.name}}"}}

  # The carport
  - {daysAgo: 12, as: dina, do: mail, name: application, with: {from: "Lis Ørum <lis.oerum@example.org>", subject: Application for a carport at 7 Birch Road, text: "To the municipality,\n\nI would like to build a carport of 42 square metres beside my house. A description is attached.\n\nLis Ørum (fictional)\n7 Birch Road\n9999 Lindeby", file: Description of the carport.pdf, content: "# Carport at 7 Birch Road\nSix by seven metres, and 2.4 metres high.\nIt stands 2.5 metres from the nearest boundary."}}
  - {daysAgo: 12, as: dina, do: edit, name: application, with: {level: unit, correspondents: [{role: sender, name: Lis Ørum, email: lis.oerum@example.org, address: "7 Birch Road\n9999 Lindeby", identifier: 320170-0001}]}}
  - {daysAgo: 11, as: dina, do: case, name: carport, deadlineInDays: 21, with: {title: Carport at 7 Birch Road, record: application, correspondents: [{role: party, name: Lis Ørum, email: lis.oerum@example.org, address: "7 Birch Road\n9999 Lindeby", identifier: 320170-0001}]}}
  - {daysAgo: 10, as: dina, do: answer, to: application, name: acknowledgement, with: {template: receipt}}
  - {daysAgo: 10, as: dina, do: edit, name: acknowledgement, with: {title: We have received your application}}
  - {daysAgo: 10, as: dina, do: sendOut, name: acknowledgement, with: {via: post}}
  - {daysAgo: 6, as: dina, do: answer, to: application, name: carportPermit, with: {template: permitText}}
  - {daysAgo: 6, as: dina, do: edit, name: carportPermit, with: {title: Building permit for a carport at 7 Birch Road}}
  - {daysAgo: 6, as: dina, do: route, with: {name: Building permits, steps: ["user:niels", "user:fay"]}}
  - {daysAgo: 6, as: dina, do: askApproval, name: carportPermit, with: {steps: ["user:niels", "user:fay"], message: It keeps to the local plan.}}
  - {daysAgo: 5, as: niels, do: decideApproval, name: carportPermit, with: {decision: approve}}
  - {daysAgo: 4, as: fay, do: decideApproval, name: carportPermit, with: {decision: return, comment: "It must give the carport's size, and say how to appeal."}}
  - {daysAgo: 3, as: dina, do: edit, name: carportPermit, with: {text: "Dear Lis Ørum,\n\nWe grant the building permit for a carport of 42 square metres. It lapses if the work has not begun within one year.\n\nYou can appeal within four weeks.\n\nKind regards,\nDina\nPlanning and Building"}}
  - {daysAgo: 3, as: dina, do: askApproval, name: carportPermit, deadlineInDays: 8, with: {steps: ["user:niels", "user:fay"], message: Both are in it now.}}
  - {daysAgo: 2, as: niels, do: decideApproval, name: carportPermit, with: {decision: approve}}

  # Other open cases in Planning and Building
  - {daysAgo: 44, as: fay, do: case, name: shed, deadlineInDays: 40, with: {title: Shed on the boundary at 3 Ash Close, correspondents: [{role: party, name: Omar Haddad, address: "3 Ash Close\n9999 Lindeby"}]}}
  - {daysAgo: 44, as: fay, do: record, with: {title: Note of a call about the shed at 3 Ash Close, level: unit, case: shed, text: The neighbour agrees to the shed if it is at most 2.5 metres high.}}
