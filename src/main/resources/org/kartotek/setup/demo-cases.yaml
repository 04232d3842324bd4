# More of the demo: cases with mails and documents. The steps are merged by day with those of demo.yaml. All of it is fictional.
steps:
  # The move of the town hall staff
  - {daysAgo: 29, as: anna, do: case, name: move, with: {title: Moving the town hall staff to the old library, supplementaryManagers: ["user:bo"]}}
  - {daysAgo: 28, as: anna, do: record, name: moveplan, deadlineInDays: 49, with: {title: Plan for the move to the old library, level: all, case: move, keywords: "move, premises"}}
  - {daysAgo: 28, as: anna, do: attach, name: moveplan, with: {file: Plan for the move.docx, content: "# Plan for the move to the old library\nThe town hall's east wing closes for repairs for fourteen months. Its 86 staff move to the old library on Market Street, over three weekends.\n# Who moves when\nFirst weekend: Payroll and Human Resources, 19 people.\nSecond weekend: Planning and Building, 31 people, with the map archive.\nThird weekend: Social Services, 36 people. Their reception stays open throughout.\n# What each unit must do\nName one person who answers for the packing. Hand paper files that are no longer in use to the archive two weeks before. Label every crate with the room that it goes to.\n---\n# Risks\nThe lift in the library takes 400 kg, so the map cabinets must go up empty.\nThe reading room has no blinds. The safety committee wants them fitted before anyone works there.\n# Cost\nThe removal firm's offer is 214,000. The network and the locks come to 168,000."}}
  - {daysAgo: 26, as: dina, do: record, name: floor, with: {title: Floor plan and seats in the old library, level: unit, case: move, text: The plan has 88 seats and four meeting rooms. Two seats are kept free for trainees.}}
  - {daysAgo: 26, as: dina, do: attach, name: floor, with: {file: Seats by floor.xlsx, content: "Floor,Unit,Seats,Meeting rooms\nGround,Social Services,36,2\nFirst,Planning,31,1\nSecond,Human Resources,11,1\nSecond,Payroll,10,0"}}
  - {daysAgo: 26, as: dina, do: share, name: floor, with: {channel: send, party: "user:anna", message: "The second floor is yours. Does the count hold?"}}
  - {daysAgo: 24, as: bo, do: mail, name: offer, with: {case: move, from: "Mette Skov <mette@skov-removals.example>", subject: Offer for the move to Market Street, text: "Dear Bo,\n\nThank you for showing us round on Tuesday. Our offer is attached. It holds for 60 days, and covers three weekends with eight people and two vans.\n\nKind regards,\nMette Skov\nSkov Removals (fictional)", file: Offer 2291.pdf, content: "# Offer 2291\nSkov Removals (fictional) offers to move 86 workplaces from the town hall's east wing to the old library.\nPacking and 640 crates: 46,000\nTransport over three weekends: 139,000\nThe map archive, with twelve cabinets: 29,000\nTotal without VAT: 214,000\n---\n# Terms\nLocked crates are sealed in the presence of the municipality's staff.\nThe goods are insured for 2,000,000 while they are in our care.\nThe offer holds for 60 days."}}
  - {daysAgo: 24, as: bo, do: share, name: offer, with: {channel: send, party: "user:anna", message: "Within the budget. Shall I accept?"}}
  - {daysAgo: 23, as: carl, do: record, name: network, deadlineInDays: 37, with: {title: Network and telephones in the old library, level: unit, case: move, text: "The fibre is in. Each floor needs one switch and three access points.\nPrinters move on the Friday before each weekend."}}
  - {daysAgo: 23, as: carl, do: share, name: network, with: {channel: note, party: "user:anna", message: Nobody needs a new number.}}
  - {daysAgo: 19, as: dina, do: record, name: fire, with: {title: Fire inspection of the old library, level: unit, case: move, text: The building is approved for 120 people once the rear stairs have emergency lighting., type: inbound}}
  - {daysAgo: 19, as: dina, do: attach, name: fire, with: {file: Inspection report.pdf, content: "# Fire inspection: the old library\nThe inspector walked all three floors and the basement.\n# To be put right before use\n1. Fit emergency lighting on the rear stairs.\n2. Remove the shelves that narrow the corridor on the first floor.\n3. Mark the assembly point in the yard."}}
  - {daysAgo: 19, as: dina, do: share, name: fire, with: {channel: send, party: "user:anna", message: Point 2 is on your floor plan too.}}
  - {daysAgo: 17, as: anna, do: record, name: letter, deadlineInDays: 24, with: {title: Letter to the staff about the move, level: unit, case: move, type: outbound}}
  - {daysAgo: 17, as: anna, do: attach, name: letter, with: {file: Letter to the staff.docx, content: "# We are moving for a while\nDear colleagues,\nThe east wing closes for repairs this spring, and we move to the old library. Your manager will tell you which weekend is yours.\nYou need only pack your own desk. Everything else is done for you.\nKind regards,\nAnna Holm, Human Resources"}}
  - {daysAgo: 13, as: bo, do: mail, name: union, with: {case: move, from: "Henrik Lund <henrik@staff-union.example>", subject: Questions from the staff union about the move, text: "Dear Bo,\n\nOur members ask three things. Will there be bicycle parking? Can those with a long journey work from home on the Mondays after the move? And who decides on the blinds?\n\nHenrik Lund"}}
  - {daysAgo: 13, as: bo, do: share, name: union, deadlineInDays: 18, with: {channel: request, party: "user:anna", message: "Could you answer the second question?"}}
  - {daysAgo: 9, as: fay, do: record, name: parking, with: {title: Bicycle parking behind the old library, level: unit, case: move, text: There is room for 40 bicycles in the yard. A roof needs no permit if it is under 35 square metres.}}
  - {daysAgo: 9, as: fay, do: share, name: parking, with: {channel: chat, party: "user:anna", message: "Is 40 enough?"}}
  - {daysAgo: 4, as: carl, do: record, name: cards, deadlineInDays: 16, with: {title: Access cards for the old library, level: unit, case: move, text: The present cards will open the new doors. The basement is for the archive's staff alone.}}
  - {daysAgo: 4, as: carl, do: share, name: cards, deadlineInDays: 9, with: {channel: request, party: "user:anna", message: Please check the list of who may use the basement.}}
  - {daysAgo: 2, as: dina, do: record, name: blinds, with: {title: Blinds for the reading room, level: unit, case: move, text: Two offers have come in. The cheaper firm can fit them in three weeks.}}
  - {daysAgo: 2, as: dina, do: share, name: blinds, with: {channel: send, party: "user:anna"}}

  # Training
  - {daysAgo: 27, as: bo, do: case, name: training, with: {title: Training plan for next year, supplementaryManagers: ["user:anna"]}}
  - {daysAgo: 25, as: bo, do: record, name: needs, with: {title: "Training needs, by unit", level: unit, case: training, text: Most units ask for plain language and for handling conflict.}}
  - {daysAgo: 25, as: bo, do: attach, name: needs, with: {file: Training needs.xlsx, content: "Course,Social Services,Planning,IT\nPlain language,22,14,3\nHandling conflict,31,6,4\nData protection,18,12,9"}}
  - {daysAgo: 25, as: bo, do: share, name: needs, with: {channel: send, party: "user:anna", message: All units have answered now.}}
  - {daysAgo: 20, as: bo, do: mail, name: college, with: {case: training, from: "Sofie Berg <sofie@westcoast-college.example>", subject: Dates for the course in plain language, text: "Hello Bo,\n\nWe can offer two days in March or two in May, for up to 20 people each time. The programme is attached.\n\nSofie Berg\nWest Coast College (fictional)", file: Course programme.pdf, content: "# Plain language for case workers\nDay one: what the reader needs first, and how to say no clearly.\nDay two: rewriting your own letters, in pairs."}}
  - {daysAgo: 20, as: bo, do: share, name: college, with: {channel: note, party: "user:anna", message: I would take both.}}
  - {daysAgo: 15, as: lukasz, do: record, name: conflict, with: {title: Course in handling conflict for home care, level: unit, text: Thirty-one people have asked for it. Evening staff can come only on Tuesdays.}}
  - {daysAgo: 15, as: lukasz, do: share, name: conflict, deadlineInDays: 25, with: {channel: request, party: "user:anna", message: "Is there money for two classes?"}}
  - {daysAgo: 12, as: carl, do: record, name: privacy, with: {title: Yearly test in data protection, level: unit, text: "Of 412 employees, 371 have passed. The rest get a reminder on Monday."}}
  - {daysAgo: 12, as: carl, do: share, name: privacy, with: {channel: send, party: "user:anna", message: The list by unit follows.}}
  - {daysAgo: 8, as: bo, do: record, name: budget, deadlineInDays: 22, with: {title: Budget for next year's training, level: unit, case: training}}
  - {daysAgo: 8, as: bo, do: attach, name: budget, with: {file: Training budget.docx, content: "# Budget for training\nPlain language, two classes: 64,000\nHandling conflict, two classes: 58,000\nFirst aid, refresher: 21,000\nKept for single courses: 40,000"}}
  - {daysAgo: 8, as: bo, do: share, name: budget, deadlineInDays: 11, with: {channel: request, party: "user:anna", message: Please read it before Thursday.}}

  # A citizen's complaint
  - {daysAgo: 22, as: dina, do: case, name: noise, with: {title: Noise from the building site at Mill Lane}}
  - {daysAgo: 21, as: dina, do: mail, name: neighbour, with: {case: noise, from: "Jytte Madsen <jytte.madsen@example.org>", subject: Noise before seven in the morning, text: "To the municipality,\n\nThe builders next door start their saws at a quarter past six. I have written down the times for two weeks, and attach the list.\n\nJytte Madsen (fictional)\n14 Mill Lane", file: Times.txt, content: "Monday 06:15\nTuesday 06:20\nWednesday 06:10\nThursday 06:45\n"}}
  - {daysAgo: 18, as: dina, do: record, name: visit, with: {title: Note of a visit to the site at Mill Lane, level: unit, case: noise, text: "Work had begun when we came at 06:30. The foreman did not know of the limit."}}
  - {daysAgo: 14, as: dina, do: record, name: order, deadlineInDays: 20, with: {title: Order to keep to the working hours, level: unit, case: noise, type: outbound}}
  - {daysAgo: 14, as: dina, do: attach, name: order, with: {file: Order.docx, content: "# Order to keep to the working hours\nNoisy work may be done only from 07:00 to 18:00 on weekdays.\nYou may appeal within four weeks."}}

  # Single records that reach Anna or her unit
  - {daysAgo: 21, as: erik, do: record, name: holiday, with: {title: "Holiday pay: the rates for next year", level: unit, text: The supplement rises to 2.02 per cent from May.}}
  - {daysAgo: 21, as: erik, do: share, name: holiday, with: {channel: send, party: "user:anna", message: For the staff handbook.}}
  - {daysAgo: 18, as: petra, do: record, name: works, with: {title: Agenda for the works council, level: unit, text: "1. The move\n2. The well-being survey\n3. Night shifts in home care"}}
  - {daysAgo: 18, as: petra, do: share, name: works, with: {channel: send, party: "user:anna", message: Item 2 is yours.}}
  - {daysAgo: 16, as: maria, do: record, name: trainee, with: {title: Two trainee places in Social Services, level: unit, text: "We can take two trainees from August, if each gets a mentor."}}
  - {daysAgo: 16, as: maria, do: share, name: trainee, deadlineInDays: 30, with: {channel: request, party: "user:anna", message: "Could you advertise them?"}}
  - {daysAgo: 14, as: selin, do: record, name: mileage, with: {title: New rate for mileage, level: unit, text: The rate for a private car changes on the first of next month.}}
  - {daysAgo: 14, as: selin, do: share, name: mileage, with: {channel: note, party: "unit:hr"}}
  - {daysAgo: 11, as: rasmus, do: record, name: accounts, with: {title: Accounts of people who have left, level: unit, text: Seven accounts are still open for people who left last quarter.}}
  - {daysAgo: 11, as: rasmus, do: share, name: accounts, deadlineInDays: 14, with: {channel: request, party: "user:anna", message: Please confirm that all seven have left.}}
  - {daysAgo: 10, as: olena, do: record, name: lifting, with: {title: Lifting aids in home care, level: unit, text: Two more ceiling hoists have been ordered. Back complaints have halved since the first.}}
  - {daysAgo: 10, as: olena, do: share, name: lifting, with: {channel: send, party: "user:anna", message: Good news for the safety committee.}}
  - {daysAgo: 7, as: petra, do: record, name: jubilee, with: {title: Anniversaries in the coming quarter, level: unit, text: "Three colleagues reach 25 years, and one reaches 40."}}
  - {daysAgo: 7, as: petra, do: share, name: jubilee, with: {channel: send, party: "user:anna", message: The mayor would like to attend.}}
  - {daysAgo: 6, as: erik, do: record, name: timesheets, with: {title: Late timesheets from the road crew, level: unit, text: Nine sheets came after the pay run had closed.}}
  - {daysAgo: 6, as: erik, do: share, name: timesheets, with: {channel: chat, party: "user:anna", message: "Can we agree on a reminder?"}}
  - {daysAgo: 3, as: maria, do: record, name: rota2, with: {title: Night shifts over the holidays, level: unit, text: All shifts are covered except the last night of the year.}}
  - {daysAgo: 3, as: maria, do: share, name: rota2, with: {channel: send, party: "unit:hr"}}
  - {daysAgo: 1, as: petra, do: record, name: minutes, with: {title: Minutes of the works council, level: unit, text: "The council backed the plan for the move, and asked for blinds in the reading room."}}
  - {daysAgo: 1, as: petra, do: share, name: minutes, with: {channel: send, party: "user:anna", message: "Corrections by Friday, please."}}

  # Anna's side bar
  - {daysAgo: 3, as: anna, do: viewCase, name: training}
  - {daysAgo: 2, as: anna, do: viewCase, name: leave}
  - {daysAgo: 1, as: anna, do: viewCase, name: move}
  - {daysAgo: 1, as: anna, do: favourite, name: move}
  - {daysAgo: 1, as: anna, do: search, with: {name: My open records, query: "mine=true&status=open"}}
