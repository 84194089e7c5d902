kind: model_support
define:
  title: {id: Tumpuan model analisis, en: Support of the analysis model}
  role: context
  note: The reader of an export fills this in, with the forces that the structure puts on its foundation.
  includes: [frame_forces]

inputs:
  model_p_delta: {title: {id: Kasus beban model mencakup P-delta, en: The model's load cases include P-delta}, type: boolean}

replace:
  forces:
    V: {sign: paired}
    Vx: {sign: paired}
