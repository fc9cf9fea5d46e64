# How vendors label columns. Written apart from the package's vocabulary, to test it: keep it so.
# "|" may break a line, and "_" starts a subscript. `under` lists the shorter labels used below a group's.
groups:
  dimensions:
    de: [Abmessungen, Maße, Hauptabmessungen, Einbaumaße]
    en: [Dimensions, Main dimensions, Dimensional data]
  loads:
    de: [Übertragbare Werte, Leistungsdaten, Technische Daten, Übertragungswerte, Übertragbare|Belastung]
    en: [Performance, Ratings, Maximum|transmitted, Transmissible|loads, Capacity, Technical data]
  pressures:
    de: [Flächenpressung, Flächenpressung|zwischen Spannsatz und, Pressung, Fugenpressung, Fugendruck]
    en: [Surface pressure, Contact pressure, Contact pressure|on, Surface|stress, Clamping pressure]
  screws:
    de: [Spannschrauben, Schrauben, Spannschrauben|DIN 912 - 12.9, Zylinderschrauben|ISO 4762, Klemmschrauben]
    en: [Locking screws, Clamping screws, Screws|DIN 912 12.9, Locking bolts, Cap screws, Tightening screws]
  release:
    de: [Abdrückgewinde, Abdrückschrauben]
    en: [Release threads, Jacking screws, Removal holes]
columns:
  size:
    symbols: [d x D, dxD, d × D, Ød x ØD]
    de: [Größe, Abmessung, Baugröße, Nenngröße]
    en: [Size, Dimensions, Nominal size]
  inner_diameter_mm:
    symbols: [d, d, Ød, Ø d]
    de: [Wellen-|durchmesser, Innen-Ø, Welle, Innen-|durchmesser, Wellen-Ø]
    en: [Shaft|diameter, Shaft size, Shaft dia., Inside|diameter, Bore, I.D.]
  disc_inner:
    symbols: [d, Ød]
    de: [Größe, Innen-Ø, Baugröße]
    en: [Size, Disc bore, Inside|diameter]
  shaft_diameter_mm:
    symbols: [d_w, d_W, Ød_w, dw]
    de: [Wellen-|durchmesser, Welle, Wellen-Ø]
    en: [Shaft|diameter, Shaft, Shaft dia.]
  outer_diameter_mm:
    symbols: [D, D, ØD, Ø D]
    de: [Außen-|durchmesser, Außen-Ø, Aussen-Ø]
    en: [Outside|diameter, Outer dia., O.D.]
  width_mm:
    symbols: [B]
    de: [Breite, Gesamt-|breite, Einbau-|breite]
    en: [Width, Overall|width, Total|width]
  l1_mm: {symbols: [L_1, L1]}
  l2_mm: {symbols: [L_2, L2]}
  l3_mm: {symbols: [L_3, L3]}
  flange_diameter_mm: {symbols: [D_1, D1]}
  torque_nm:
    symbols: [M_t, T, M, M_max, T_max, Mt, M_T, M_d]
    de: [Drehmoment, Dreh-|moment, Übertragbares|Drehmoment, max.|Drehmoment, Übertr.|Moment, Nenn-|drehmoment, Torsions-|moment]
    en: [Torque, Transmissible|torque, Max.|torque, Transmittable|torque, Torque|capacity, Rated|torque, Transmitted|torque]
  axial_force_kn:
    symbols: [F_ax, F_a, F, Fax, P_ax, F_A]
    de: [Axialkraft, Axial-|kraft, Übertragbare|Axialkraft, max.|Axialkraft, Axiallast, Schubkraft, Axial-|belastung]
    en: [Axial force, Thrust, Axial|load, Transmissible|thrust, Axial|thrust, Thrust|capacity, Max. axial|force]
  shaft_pressure_mpa:
    symbols: [p_w, P_W, pw, p_W]
    de: [Flächenpressung|Welle, Pressung|an der Welle, Wellen-|pressung, Flächendruck|auf Welle]
    en: [Shaft|pressure, Pressure|on shaft, Shaft contact|pressure, Surface pressure|shaft]
    under: {de: [Welle, an der Welle], en: [Shaft, on shaft, Shaft|side]}
  hub_pressure_mpa:
    symbols: [p_n, P_N, pn, p_N]
    de: [Flächenpressung|Nabe, Pressung|an der Nabe, Naben-|pressung, Flächendruck|auf Nabe]
    en: [Hub|pressure, Pressure|on hub, Hub contact|pressure, Surface pressure|hub]
    under: {de: [Nabe, an der Nabe], en: [Hub, on hub, Hub|side]}
  screw_count:
    symbols: [z, n, Z]
    de: [Anzahl|Schrauben, Schrauben-|anzahl, Zahl der|Schrauben]
    en: [No. of|screws, Number|of bolts, Screw|qty]
    under: {de: [Anzahl, Stück, Anz., Stk.], en: [Qty, No., Number, Quantity, pcs]}
  screw_size:
    de: [Schrauben-|größe, Gewinde, Schraube]
    en: [Screw|size, Thread, Bolt size]
    under: {de: [Größe, Gewinde, Typ, Abmessung], en: [Size, Thread, Type]}
  screws:
    de: [Schrauben, Spann-|schrauben, Schrauben|Anzahl x Größe]
    en: [Screws, Locking|screws, Bolts|qty x size]
    under: {de: [Anzahl x Größe, Anz. x Gewinde], en: [Qty x size, No. x type]}
  tightening_torque_nm:
    symbols: [M_A, T_A, M_s, Ma, M_S]
    de: [Anzugs-|moment, Anzieh-|drehmoment, Schrauben-|anzugsmoment, Anzugs-|drehmoment, Anziehmoment]
    en: [Tightening|torque, Screw|torque, Install|torque, Wrench|torque, Bolt tightening|torque]
    under: {de: [Anzugs-|moment, Anzieh-|moment, Moment], en: [Tightening|torque, Torque, Install|torque]}
  preload_n:
    symbols: [P_t]
    de: [Vorspann-|kraft, Anlege-|kraft]
    en: [Preload, Pre-load|force, Initial|clamping force]
  clamping_force_n:
    symbols: [P_a]
    de: [Gesamt-|kraft, Gesamt-|spannkraft]
    en: [Total|force, Total clamping|force]
  weight_kg:
    symbols: [G, m]
    de: [Gewicht, Masse, Gewicht|ca., Gew., Stück-|gewicht]
    en: [Weight, Mass, Approx.|weight, Wt., Shipping|weight]
  article_number:
    de: [Artikel-Nr., Bestell-Nr., Bestell-|nummer, Art.-Nr., Material-|nummer]
    en: [Part number, Order No., Part No., Product|code, Item|number, Catalog|number]
  speed:
    symbols: [n_max]
    de: [Drehzahl, max.|Drehzahl]
    en: [Max.|speed, Speed|limit]
  release_count:
    under: {de: [Anzahl], en: [Qty]}
  release_size:
    under: {de: [Größe], en: [Size]}
titles:
  locking_assembly:
    de: [Spannsatz, Spannsätze, Konus-Spannelement, Welle-Nabe-Verbindung, Innenspannsatz Typ]
    en: [Locking assembly, Keyless bushing, Clamping set, Keyless locking device, Locking assemblies type]
  locking_element:
    de: [Spannelement, Ringspannelemente]
    en: [Locking element, Locking rings]
  shrink_disc:
    de: [Schrumpfscheibe, Schrumpfscheiben Baureihe, Außenspannsatz]
    en: [Shrink disc, Shrink disks series, External locking device]
prose:
  de:
    - Die Werte gelten für leicht geölte Flächen und 20 °C.
    - Lieferzeit 2 bis 3 Wochen, Sondermaße nach Zeichnung.
    - Schrauben in 3 Stufen anziehen; siehe Anleitung 4711, Seite 12.
  en:
    - Figures hold for lightly oiled surfaces at 20 °C.
    - Delivery in 2 to 3 weeks, special sizes to drawing.
    - Tighten the screws in 3 steps; see manual 4711, page 12.
catalog:
  cover: {de: Antriebstechnik, en: Drive components}
  contents: {de: Inhalt, en: Contents}
  locking_assembly: {de: Spannsatz, en: Locking assembly}
  locking_assembly_chapter: {de: Spannsätze, en: Locking assemblies}
  shrink_disc: {de: Schrumpfscheibe, en: Shrink disc}
  shrink_disc_chapter: {de: Schrumpfscheiben, en: Shrink discs}
  range: {de: Standard-Reihe, en: Standard-Range}
  type: {de: Typ, en: Type}
  metric: {de: Metrisch, en: Metric}
  half: {de: Geteilte, en: Split}
  stainless: {de: Edelstahl, en: Stainless}
  version: {de: Ausführung, en: version}
  features: {de: Merkmale, en: Features}
  symbols: {de: Formelzeichen, en: Symbols}
  width: {de: Gesamtbreite, en: Overall width}
  fitting: {de: Anschlussmaß, en: Attachment size}
  cross_reference: {de: Für höhere Lasten siehe ZX 900, en: For higher loads see ZX 900}
  order_example: {de: "Bestellbeispiel: ZX 800 - 50 x 80", en: "Ordering example: ZX 800 - 50 x 80"}
others:
  couplings:
    de: [Klauenkupplungen, d mm, D mm, L mm, Drehmoment Nm]
    en: [Jaw couplings, d mm, D mm, L mm, Torque Nm]
  freewheels:
    de: [Freiläufe, d mm, D mm, B mm, Nenndrehmoment Nm]
    en: [Freewheels, d mm, D mm, B mm, Rated torque Nm]
  limiters:
    de: [Rutschnaben, Bohrung d mm, D mm, B mm, Drehmoment Nm]
    en: [Torque limiters, Bore d mm, D mm, B mm, Torque Nm]
  sprockets:
    de: [Kettenräder, d mm, D mm, B mm, Zul. Drehmoment Nm]
    en: [Sprockets, d mm, D mm, B mm, Max. torque Nm]
