title: Stiffness factor $K$ of a bolted joint
status: one source
note: 'Source: public study material.'
citation: the table of gaskets
footnote: 'Typical values, from a secondary source. Check these values against your data book.'
words:
  metal-to-metal: none (metal to metal)
  hard-copper: hard copper
  soft-copper: soft copper
  soft-packing: soft packing
  soft-packing-studs: soft packing, with studs
columns: [gasket, K_low, K_high]
rows:
  - [metal-to-metal, 0.0, 0.1]
  - [hard-copper, 0.25, 0.5]
  - [soft-copper, 0.5, 0.75]
  - [soft-packing, 0.75, 1.0]
  - [soft-packing-studs, 1.0, 1.0]
