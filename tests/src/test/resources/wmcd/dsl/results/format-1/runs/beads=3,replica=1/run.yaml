format: 1
wmcd: "0.1.0"
seed: 1
parameters:
  beads: 3
replica: 1
beads: 3
box: []
warnings: []
stages:
- name: "sample"
  time: 16
  warnings:
  - "rg2: the stage is too short for its own error bar, which may be too small. Run it longer, and check that it starts in a steady state"
  - "msd: the stage is too short for its own error bar, which may be too small. Run it longer, and check that it starts in a steady state"
  results:
    rg2:
      value: 0.1948619437121284
      error: 0.026178938507191274
      unit: "length²"
      settled: false
  samples: 17
  curves:
    msd:
      file: "sample.msd.csv"
      rows: 2
      units:
        lag: "τ"
        msd: "length²"
  chosen:
    temperature: 1.2
    sampler: "smart"
    recycle: false
    calibration: 0.003
    fluid: "freeDraining"
    A0: 0.5
    radius: 0.30229697321419124
    D0: 0.01523057666907691
    movesPerTau: 38.490317371808935
  brownian: true
  clockError: 0.0014489975314062817
  attempts: 615
  acceptance: 0.9983739837398374
  moves:
  - name: "single bead"
    rate: 38.490317371808935
    factor: 0.9827898891113148
    attempts: 615
    accepted: 614
    beadsMoved: 615
  cpu_seconds: 0.004761972000000059
setup_cpu_seconds: 0.018817079999999986
physics:
  simulation:
  - "--seed 1"
  - "params beads: 3"
  - "chains beads: 3, count: 1"
  - "bonds fene"
  - "freeDraining A0: 0.5"
  stages:
  - title: "stage 'sample'"
    time: "16"
    until: []
    statements:
    - "measure rg2, msd, every: 1"
  outsideStages: []
