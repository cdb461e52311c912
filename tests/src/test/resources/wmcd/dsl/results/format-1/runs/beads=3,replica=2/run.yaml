format: 1
wmcd: "0.1.0"
seed: 1
parameters:
  beads: 3
replica: 2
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
      value: 0.16249075414094513
      error: 0.04329976795228154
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
    movesPerTau: 38.638197180021436
  brownian: true
  clockError: 0.00186046357415447
  attempts: 618
  acceptance: 0.9983818770226537
  moves:
  - name: "single bead"
    rate: 38.638197180021436
    factor: 0.9865657680917622
    attempts: 618
    accepted: 617
    beadsMoved: 618
  cpu_seconds: 0.004764556000000031
setup_cpu_seconds: 0.015056525999999959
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
