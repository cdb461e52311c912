// Options: --set rate=0.1 --set startUp=50 --set time=1400
analysis { results ->
    // No other program has this fluid in a sheared box. The value is that of release 0.1.0 at A0 = 0.15, over 2000 τ.
    def row = results.row()
    expect "the beads' viscosity", row.viscosity, Math.hypot(row.viscosity_error, 0.051), 2.209
}
