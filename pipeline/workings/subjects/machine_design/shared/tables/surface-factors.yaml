title: Surface finish factor
status: confirmed
note: '$K_{\mathrm{sur}} = a_s\,S_{ut}^{b_s}$, and at most 1, with $S_{ut}$ in N/mm². The textbooks'' charts read up to 10 % lower;
  give `K_sur` to use one.'
citation: Shigley's surface finish constants
footnote: 'Source: Shigley and Mischke. $K_{\mathrm{sur}} = a_s\,S_{ut}^{b_s}$, and at most 1, with $S_{ut}$ in N/mm². A chart may
  read up to 10 % lower.'
columns: [finish, a_s, b_s]
rows:
  - [ground, 1.58, -0.085]
  - [machined, 4.51, -0.265]
  - [cold-drawn, 4.51, -0.265]
  - [hot-rolled, 57.7, -0.718]
  - [forged, 272, -0.995]
