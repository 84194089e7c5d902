# Which members may be cast against earth. That chooses what the audit asks, and never a cover.
kind: reinforced_concrete
internal: true

values:
  may_lie_on_ground: {title: {id: Mungkin dicor langsung di tanah, en: It may be cast against earth}, type: boolean, formula: false}
  harshest_exposure:
    title: {id: Paparan terberat yang masuk akal, en: The harshest exposure that is plausible}
    choices: [exposed, earth]
    cases: [{when: may_lie_on_ground, formula: "'earth'"}, {formula: "'exposed'"}]
