format: 1
wmcd: "0.1.0"
seed: 1
parameters:
  beads: 2
replica: 2
beads: 2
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
      value: 0.12737610265569987
      error: 0.0178132195341785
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
    movesPerTau: 25.7419210745146
  brownian: true
  clockError: 0.0013773962900299728
  attempts: 411
  acceptance: 0.9951338199513382
  moves:
  - name: "single bead"
    rate: 25.7419210745146
    factor: 0.9859193747593193
    attempts: 411
    accepted: 409
    beadsMoved: 411
  cpu_seconds: 0.003999810999999964
setup_cpu_seconds: 0.01855823000000001
physics:
  simulation:
  - "--seed 1"
  - "params beads: 2"
  - "chains beads: 2, count: 1"
  - "bonds fene"
  - "freeDraining A0: 0.5"
  stages:
  - title: "stage 'sample'"
    time: "16"
    until: []
    statements:
    - "measure rg2, msd, every: 1"
  outsideStages: []
