title: Shock and fatigue factors for shafts
status: one source
note: 'Source: public study material. For minor shock, some texts put $K_t$ between 1.0 and 1.5.'
citation: the table of shock and fatigue factors
footnote: 'Typical values, from a secondary source. For minor shock, some books put $K_t$ between 1.0 and 1.5.'
columns: [shaft, load, K_m_low, K_m_high, K_t_low, K_t_high]
rows:
  - [stationary, gradual, 1.0, 1.0, 1.0, 1.0]
  - [stationary, sudden, 1.5, 2.0, 1.5, 2.0]
  - [rotating, gradual or steady, 1.5, 1.5, 1.0, 1.0]
  - [rotating, 'sudden, minor shock', 1.5, 2.0, 1.5, 2.0]
  - [rotating, 'sudden, heavy shock', 2.0, 3.0, 1.5, 3.0]
