# What a column can mean, and the evidence for it. A weight of 5 is a sure sign; 2 is a hint.
#   dimension  of its unit; `forms` of its values (a number, unless it says otherwise)
#   symbols    by weight; case counts
#   words      by weight; "a+b" needs both concepts of languages/*/columns.yaml
#   never      concepts that speak against it; `needs` is one that must be there
#   by_unit    the weight of its unit alone
#   least      the evidence that it takes, if not the usual
#   lettered   a legend may speak for it but not against its symbol: L1 stays L1, and formulas reuse d and D
size:
  forms: [size]
  dimension: length
  symbols: {5: [dxD, DxD, dxd, dx, d1xd2, DxD1], 2: [d, D]}
  words: {3: [size, diameter]}
  never: [screw, thread, pressure, other_pair]
inner_diameter_mm:
  lettered: true
  dimension: length
  symbols: {5: [d], 3: [di, Di, dw, dW, ds, ID], 2.5: [d1], 2: [D, D1, Dw, DW]}
  words: {4: [inner+diameter, shaft+diameter, shaft+size, hollow, hub_outside], 3: [inner, bore, size, shaft], 2: [diameter]}
  never: [screw, pressure, spacer, pitch, tolerance, flange, weight, head]
shaft_diameter_mm:
  lettered: true
  dimension: length
  symbols: {5: [dw, dW, Dw, DW, ds, dS, Ds], 2: [d1, D1, d, d2, dz]}
  words: {5: [shaft+diameter], 4: [shaft]}
  never: [screw, pressure, spacer, pitch, tolerance, hollow]
outer_diameter_mm:
  lettered: true
  dimension: length
  symbols: {5: [D], 3: [Da, DA, da, Do, OD, d2], 2: [D1, D2, d1, d]}
  words: {4: [outer+diameter, overall+diameter, hub+bore], 3: [outer], 2: [diameter]}
  never: [screw, pressure, spacer, pitch, tolerance, flange, least, strength, head, hub_outside]
width_mm:
  dimension: length
  symbols: {5: [B], 3: [b]}
  words: {4: [overall+width], 3.5: [width, overall+length]}
  never: [screw, hub, bore, contact, spacer, head, partial]
l1_mm:
  lettered: true
  dimension: length
  symbols: {5: [L1], 3: [l1]}
  words: {3: [contact+width, contact+length]}
  never: [screw]
l2_mm:
  lettered: true
  dimension: length
  symbols: {5: [L2], 3: [l2]}
  never: [screw]
l3_mm:
  lettered: true
  dimension: length
  symbols: {5: [L3], 3: [l3]}
  never: [screw]
flange_diameter_mm:
  lettered: true
  dimension: length
  symbols: {4: [D1]}
  words: {4: [flange+diameter]}
  never: [spacer, hub, pitch, least]
torque_nm:
  dimension: torque
  by_unit: 1.2
  symbols: {7: [Mttot, Mtot, Ttot, Mtges, Mges, Tges], 5: [Mt, MT, Md], 3: [Tt, Ct], 4: [M, T, Mmax, Tmax, Mtmax, TN, Tn, Mn, MN, TKN, Mü, Mdmax], 2: [Ts, TR, Mk]}
  words: {7: [overall+torque], 5: [transmissible+torque], 3.5: [torque], 1: [transmissible]}
  never: [tightening, screw, nut, bending, residual, inertia, release, reduced, to_apply]
axial_force_kn:
  dimension: force
  symbols: {5: [Fa, FA, Fax, FAX, FAx, Pax, Faxmax, Famax, Th], 4: [F, Ft, Fmax], 2: [P, Pa, Fs, Ta]}
  words: {5: [axial], 2.5: [force], 1: [transmissible]}
  never: [preload, clamping_force, radial, screw, spacer, weight, reduced, to_apply, release]
shaft_pressure_mpa:
  dimension: pressure
  least: 4.4
  symbols: {5: [pw, pW, Pw, PW, ps, pS, Ps, PS, σw, σW], 2: [p, P, pi, Pi, p1, P1, pd, Pa]}
  words: {5: [pressure+shaft], 3: [shaft, pressure+inner], 1.5: [pressure]}
  never: [bending, strength, reduced]
hub_pressure_mpa:
  dimension: pressure
  least: 4.4
  symbols: {5: [pn, pN, Pn, PN, ph, pH, Ph, PH, σn, σN], 2: ["p'", "P'", pa, po, Po, p2, P2, pD, Pm, pm]}
  words: {5: [pressure+hub], 3: [hub, pressure+outer, pressure+hollow, pressure+bore], 1.5: [pressure]}
  never: [bending, strength, reduced]
bending_moment_nm:
  dimension: torque
  symbols: {5: [Mb, MB, Mbmax, MBmax]}
  words: {4: [bending]}
  never: [residual, pressure]
residual_torque_nm:
  dimension: torque
  symbols: {5: [Mres, Mtres, Tres, Mrest]}
  words: {6: [residual], 3.5: [torque+bending]}
  never: [pressure]
shaft_pressure_bending_mpa:
  dimension: pressure
  least: 4.4
  needs: bending
  symbols: {6: [pw, pW, Pw, PW, ps, Ps, PS]}
  words: {6: [shaft], 2: [pressure]}
hub_pressure_bending_mpa:
  dimension: pressure
  least: 4.4
  needs: bending
  symbols: {6: [pn, pN, Pn, PN, ph, Ph, PH]}
  words: {6: [hub], 2: [pressure]}
screws:
  forms: [screws]
  symbols: {1: [M]}
  words: {4: [screw], 2: [count, size, thread]}
  never: [release]
screw_size:
  forms: [thread, number]
  symbols: {2: [M, S, G, dG]}
  words: {4: [screw+size, screw+thread], 3: [thread], 2: [size], 1: [screw]}
  never: [release, nut, head]
screw_count:
  symbols: {3.5: [z, Z, nSc, nSch, ns], 2.5: [n, N, i, Q, Nv]}
  words: {5: [screw+count], 3.5: [count], 2: [screw]}
  never: [release, article, speed, head, price]
screw_length_mm:
  dimension: length
  words: {5: [screw+length]}
  never: [release, head]
screw_class:
  words: {4: [class]}
nut_size:
  forms: [nut, thread]
  words: {5: [nut]}
tightening_torque_nm:
  dimension: torque
  symbols: {5: [Ms, MS, MA, Ma, TA, Ta], 3: [Ts, TS, Tb, Tv, TV, MAnz, Cs, CS], 1: [M, T]}
  words: {6: [tightening], 5: [screw+torque, nut+torque], 2: [torque, screw, nut]}
  never: [release, count, reduced, spacer]
preload_n:
  dimension: force
  symbols: {4: [Pt, F0, Fo, P0, Po]}
  words: {5.5: [preload], 3: [clamping_force]}
  never: [screw]
clamping_force_n:
  dimension: force
  symbols: {3: [Pa, PA, "FA'", "F'A"]}
  words: {5.5: [clamping_force]}
  never: [screw, preload]
weight_kg:
  dimension: mass
  by_unit: 2
  symbols: {4: [Gw], 2: [G, m, W, Wt]}
  words: {5: [weight]}
  never: [inertia, packed, force, axial, preload]
max_speed_rpm:
  dimension: speed
  by_unit: 1.5
  symbols: {5: [nmax, Nmax, nzul], 1: [n]}
  words: {5: [speed]}
  never: [least]
article_number:
  forms: [text, number]
  words: {5: [article], 2: [size]}
  never: [screw, nut]
series:
  forms: [text]
  words: {5: [series]}
