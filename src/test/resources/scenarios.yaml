# Worked examples of docs/access-rules.md. The expected values are model-labelled.
#
# Each scenario starts from the cast and the starting settings.
# A step is an action ("do", by "as", else by an administrator) or a check.
#   refused: the HTTP status that the action gets; it then changes nothing.
#   rights:  the right of each named user.   opens: who can open a case, and nobody else.
cast:
  units: {town: null, hr: town, payroll: hr, it: town, county: null}
  users:
    anna: [hr]
    bo: [hr]
    carl: [it]
    dina: [it]
    erik: [payroll]
    fay: [it, hr]
    gus: [county]
  sets:
    "team:project": [bo, dina]
    "group:staff-matters": [anna, carl]

scenarios:
  - name: a new record is for its manager alone
    steps:
      - {as: anna, do: create_record, record: r}
      - {check: r, level: involved, rights: {anna: full_write, bo: none, carl: none}}

  - name: the level table
    steps:
      - {as: anna, do: create_record, record: r, level: unit}
      - {check: r, rights: {bo: full_write, fay: full_write, carl: none, erik: none}}
      - {as: anna, do: edit_record, record: r, set: {level: all}}
      - {check: r, rights: {bo: full_write, carl: read, erik: read, gus: none}}

  - name: the personal default level beats the organisation's
    steps:
      - {do: settings, set: {defaultLevel: unit}}
      - {as: carl, do: user_settings, user: carl, set: {defaultLevel: all}}
      - {as: anna, do: create_record, record: a}
      - {as: carl, do: create_record, record: c}
      - {check: a, level: unit}
      - {check: c, level: all}

  - name: each share is one tier lower, down to read
    steps:
      - {as: anna, do: create_record, record: r}
      - {as: anna, do: share, record: r, channel: chat, party: "user:carl"}
      - {as: carl, do: share, record: r, channel: send, party: "user:dina"}
      - {as: dina, do: share, record: r, channel: note, party: "user:erik"}
      - {check: r, level: involved, rights: {carl: write_documents, dina: read, erik: read, bo: none}}

  - name: the three rights allow different edits
    steps:
      - {as: anna, do: create_record, record: r}
      - {as: anna, do: share, record: r, channel: request, party: "user:carl"}
      - {as: anna, do: share, record: r, channel: participant, party: "user:dina"}
      - {as: carl, do: edit_record, record: r, set: {text: draft}}
      - {as: carl, do: edit_record, record: r, set: {title: renamed}, refused: 403}
      - {as: dina, do: edit_record, record: r, set: {text: draft}, refused: 403}
      - {as: bo, do: edit_record, record: r, set: {text: draft}, refused: 404}

  - name: sharing never lowers a right
    steps:
      - {as: anna, do: create_record, record: r, level: all}
      - {as: carl, do: share, record: r, channel: chat, party: "user:bo"}
      - {as: anna, do: share, record: r, channel: participant, party: "user:fay"}
      - {check: r, rights: {bo: full_write, fay: full_write}}
      - {as: anna, do: edit_record, record: r, set: {level: involved}}
      - {check: r, rights: {bo: read, fay: read, carl: none}}

  - name: sharing with the record's own unit raises the level
    steps:
      - {as: anna, do: create_record, record: r}
      - {as: anna, do: share, record: r, channel: send, party: "unit:it"}
      - {check: r, level: involved, rights: {carl: write_documents, bo: none}}
      - {as: anna, do: share, record: r, channel: send, party: "unit:hr"}
      - {check: r, level: unit, rights: {bo: full_write}}

  - name: a reader cannot raise the level by sharing
    steps:
      - {do: settings, set: {levelOnSharing: unit}}
      - {as: anna, do: create_record, record: r}
      - {as: anna, do: share, record: r, channel: participant, party: "user:bo"}
      - {as: bo, do: share, record: r, channel: chat, party: "unit:hr"}
      - {check: r, level: involved, rights: {bo: read, fay: read}}
      - {as: anna, do: share, record: r, channel: chat, party: "user:carl"}
      - {check: r, level: unit, rights: {bo: full_write}}

  - name: the adding user's setting decides a supplementary manager's right
    steps:
      - {as: anna, do: create_record, record: r, level: unit}
      - {as: bo, do: user_settings, user: bo, set: {supplementaryRight: read}}
      - {as: anna, do: share, record: r, channel: supplementary, party: "user:carl"}
      - {as: bo, do: share, record: r, channel: supplementary, party: "user:dina", share: s}
      - {check: r, rights: {carl: full_write, dina: read}}
      - {as: dina, do: share, record: r, channel: supplementary, party: "user:erik", refused: 403}
      - {as: bo, do: set_share_right, record: r, share: s, right: full_write, refused: 403}
      - {as: anna, do: set_share_right, record: r, share: s, right: write_documents}
      - {check: r, rights: {dina: write_documents, erik: none}}

  - name: the administrator's maximum binds new supplementary managers only
    steps:
      - {as: anna, do: create_record, record: r}
      - {as: anna, do: share, record: r, channel: supplementary, party: "user:carl"}
      - {do: settings, set: {supplementaryRightMax: write_documents}}
      - {as: anna, do: share, record: r, channel: supplementary, party: "team:project"}
      - {check: r, rights: {carl: full_write, bo: write_documents, dina: write_documents}}
      - {as: anna, do: settings, set: {supplementaryRightMax: full_write}, refused: 403}

  - name: access is the intersection of level and restriction
    steps:
      - {as: anna, do: create_record, record: r, level: unit, restriction: ["group:staff-matters"]}
      - {check: r, rights: {anna: full_write, bo: none, carl: none}}
      - {as: anna, do: edit_record, record: r, set: {level: all}}
      - {check: r, rights: {bo: none, carl: read, dina: none}}

  - name: a restriction blocks shares, and lifting it brings them back
    steps:
      - {as: anna, do: create_record, record: r}
      - {as: anna, do: share, record: r, channel: chat, party: "user:dina"}
      - {as: anna, do: edit_record, record: r, set: {restriction: ["group:staff-matters"]}}
      - {as: anna, do: share, record: r, channel: chat, party: "user:erik", refused: 409}
      - {as: anna, do: share, record: r, channel: send, party: "unit:it"}
      - {check: r, rights: {dina: none, carl: write_documents, fay: none}}
      - {as: anna, do: edit_record, record: r, set: {restriction: []}}
      - {check: r, rights: {dina: write_documents, fay: write_documents, erik: none}}

  - name: nobody locks themself or the responsible out
    steps:
      - {as: anna, do: create_record, record: r, level: unit}
      - {as: anna, do: edit_record, record: r, set: {restriction: ["unit:it"]}, refused: 409}
      - {as: bo, do: edit_record, record: r, set: {restriction: ["team:project"]}, refused: 409}
      - {check: r, rights: {anna: full_write, bo: full_write}}

  - name: withdrawing a share removes that grant alone
    steps:
      - {as: anna, do: create_record, record: r}
      - {as: anna, do: share, record: r, channel: participant, party: "user:carl"}
      - {as: anna, do: share, record: r, channel: chat, party: "user:carl", share: s}
      - {as: carl, do: share, record: r, channel: send, party: "user:dina"}
      - {as: dina, do: withdraw, record: r, share: s, refused: 403}
      - {as: anna, do: withdraw, record: r, share: s}
      - {check: r, rights: {carl: read, dina: read}}

  - name: reallocation moves the record's unit
    steps:
      - {as: anna, do: create_record, record: r, level: unit}
      - {as: anna, do: edit_record, record: r, set: {responsible: "user:carl"}}
      - {check: r, rights: {carl: full_write, dina: full_write, anna: read, bo: none}}

  - name: a case opens only through a readable record
    steps:
      - {as: anna, do: create_record, record: r}
      - {as: anna, do: create_case, case: c, record: r}
      - {check_case: c, opens: [anna]}
      - {as: anna, do: share, record: r, channel: participant, party: "user:carl"}
      - {check_case: c, opens: [anna, carl]}
      - {as: carl, do: create_record, record: second, case: c}
      - {as: dina, do: create_record, record: third, case: c, refused: 404}
      - {as: carl, do: edit_case, case: c, set: {title: renamed}, refused: 403}
      - {check: second, rights: {carl: full_write, anna: none}}

  - name: a record and its case are both gates
    steps:
      - {as: anna, do: create_record, record: r, level: all, restriction: ["group:staff-matters"]}
      - {as: anna, do: create_case, case: c, record: r, restriction: ["unit:hr"]}
      - {check: r, rights: {anna: full_write, bo: none, carl: none}}
      - {as: anna, do: edit_record, record: r, set: {inheritCaseRestriction: false}}
      - {check: r, rights: {bo: none, carl: read}}
      - {check_case: c, opens: [anna]}

  - name: membership takes effect at once
    steps:
      - {as: anna, do: create_record, record: r, level: all, restriction: ["group:staff-matters"]}
      - {do: put_set, party: "group:staff-matters", members: [anna, dina]}
      - {check: r, rights: {carl: none, dina: read}}
      - {do: put_user, user: dina, set: {active: false}}
      - {check: r, rights: {dina: none, anna: full_write}}

  - name: a transfer does not carry records along unasked
    steps:
      - {as: anna, do: create_record, record: a, level: unit}
      - {as: bo, do: create_record, record: b, level: unit}
      - {do: put_user, user: anna, set: {units: [it]}, refused: 409}
      - {do: put_user, user: anna, set: {units: [it]}, records: stay}
      - {check: a, rights: {anna: full_write, bo: full_write, carl: none}}
      - {do: put_user, user: bo, set: {units: [payroll]}, records: follow}
      - {check: b, rights: {bo: full_write, erik: full_write, fay: none}}

  - name: a limited user needs a grant and a place in a restriction
    steps:
      - {do: put_user, user: carl, set: {limited: true}}
      - {as: anna, do: create_record, record: open, level: all}
      - {as: anna, do: create_record, record: named, level: all, restriction: ["group:staff-matters"]}
      - {as: carl, do: create_record, record: own}
      - {check: open, rights: {carl: none, dina: read}}
      - {check: named, rights: {carl: read}}
      - {check: own, rights: {carl: full_write}}

  - name: a limited user cannot restrict their way in
    steps:
      - {do: put_user, user: carl, set: {limited: true}}
      - {as: carl, do: create_record, record: own, level: all}
      - {as: carl, do: create_case, case: c, record: own}
      - {as: anna, do: create_record, record: r, level: all, case: c}
      - {as: carl, do: edit_case, case: c, set: {restriction: ["user:carl"]}, refused: 403}
      - {check: r, rights: {anna: full_write, carl: none}}

  - name: authorities are separate
    steps:
      - {as: anna, do: create_record, record: r, level: all}
      - {as: anna, do: share, record: r, channel: send, party: "user:gus", refused: 422}
      - {check: r, rights: {gus: none}}

  - name: an empty case opens for its responsible until it has held a record
    steps:
      - {as: anna, do: create_case, case: c}
      - {check_case: c, opens: [anna]}
      - {as: anna, do: create_record, record: r, case: c}
      - {as: anna, do: edit_record, record: r, set: {case: null}}
      - {check_case: c, opens: []}

  - name: a closed case takes no records until it is reopened
    steps:
      - {as: anna, do: create_record, record: r}
      - {as: anna, do: create_case, case: c, record: r}
      - {as: anna, do: edit_case, case: c, set: {status: closed}}
      - {as: anna, do: create_record, record: second, case: c, refused: 409}
      - {as: anna, do: edit_case, case: c, set: {status: open}}
      - {as: anna, do: create_record, record: second, case: c}
      - {check: second, rights: {anna: full_write}}

  - name: a case's restriction may exclude a record's responsible but not the case's
    steps:
      - {as: anna, do: create_record, record: r, level: all}
      - {as: anna, do: create_case, case: c, record: r}
      - {as: dina, do: create_record, record: second, case: c}
      - {as: anna, do: edit_case, case: c, set: {restriction: ["unit:it"]}, refused: 409}
      - {as: anna, do: edit_case, case: c, set: {restriction: ["unit:hr"]}}
      - {check: second, rights: {dina: none, anna: none}}
      - {as: anna, do: edit_case, case: c, set: {restriction: []}}
      - {check: second, rights: {dina: full_write}}

  - name: a deputy gets personal grants and passes gates as themself
    steps:
      - {as: anna, do: create_record, record: own}
      - {as: anna, do: create_record, record: secret, restriction: ["group:staff-matters"]}
      - {as: bo, do: create_record, record: units, level: unit}
      - {as: anna, do: add_deputy, user: anna, deputy: dina}
      - {as: dina, do: add_deputy, user: dina, deputy: erik}
      - {check: own, rights: {dina: full_write, erik: none}}
      - {check: secret, rights: {dina: none}}
      - {check: units, rights: {dina: none}}
      - {as: dina, do: share, record: own, channel: supplementary, party: "user:dina", refused: 422}
      - {as: anna, do: remove_deputy, user: anna, deputy: dina}
      - {check: own, rights: {dina: none}}

  - name: a blocked user's deputy gets nothing
    steps:
      - {as: anna, do: create_record, record: r}
      - {as: anna, do: share, record: r, channel: supplementary, party: "user:dina"}
      - {as: anna, do: edit_record, record: r, set: {restriction: ["unit:hr"]}}
      - {as: dina, do: add_deputy, user: dina, deputy: bo}
      - {check: r, rights: {dina: none, bo: none}}
