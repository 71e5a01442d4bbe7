# Bhandari's examples 22.2 to 22.4, of which the adopted thicknesses are published.

- id: b22-2-shell
  use: cylinder.thin
  given: {D: 492.37 mm, pressure: 5 MPa, S_ut: 340 MPa, fos: 4}
  expect: {t: 14.482 mm say 15 mm}

- id: b22-2-ends
  use: cylinder.thin
  given: {D: 492.37 mm, pressure: 5 MPa, S_ut: 340 MPa, fos: 4, shape: sphere}
  expect: {t: 7.241 mm say 8 mm}

- id: b22-3
  use: cylinder.thick
  given: {D: 40 mm, pressure: 10 MPa, S_ut: 200 MPa, fos: 5}
  expect: {t: 5.8199 mm say 6 mm}

- id: b22-4
  use: cylinder.thick
  given: {D: 250 mm, pressure: 15 MPa, S_ut: 340 MPa, fos: 5, nu: 0.27, equation: clavarino}
  expect: {t: 29.623 mm say 30 mm}

# Bhavikatti's example 8.10, of which the hoop stresses are published.

- id: bhavikatti-8-10
  use: cylinder.thick
  given: {D: 400 mm, t: 100 mm, pressure: 80 MPa}
  expect: {sigma_i: 208 MPa, sigma_o: 128 MPa, tau_max: 144 MPa}

# Answers from a separate, model-written calculation.

- id: thin-find-pressure
  use: cylinder.thin
  given: {D: 1200 mm, t: 14 mm, sigma_t: 90 MPa, eta: 80 %, corrosion: 1.5 mm}
  expect: {pressure: 1.5 MPa, sigma_h: 72 MPa}

- id: thin-find-stress-in-joint
  use: cylinder.thin
  given: {D: 1000 mm, t: 10 mm, pressure: 1.2 MPa, eta: 0.75, S_ut: 400 MPa}
  expect: {sigma_h: 60 MPa, sigma_l: 30 MPa, sigma_t: 80 MPa, fos: 5}

- id: thin-sphere-swells
  use: cylinder.thin
  given: {shape: sphere, D: 2 m, t: 10 mm, pressure: 2 MPa, E: 200 GPa}
  expect: {sigma_h: 100 MPa, sigma_l: 100 MPa, sigma_t: 100 MPa, delta_D: 0.7 mm}

- id: thick-at-radii
  use: cylinder.thick
  given: {D: 200 mm, t: 50 mm, pressure: 5 MPa, radii: [100, 125, 150]}
  expect: {sigma_h_1: 13 MPa, sigma_r_1: -5 MPa, sigma_h_2: 9.76 MPa, sigma_r_2: -1.76 MPa, sigma_h_3: 8 MPa, sigma_r_3: 0 MPa}

- id: thick-both-pressures
  use: cylinder.thick
  given: {D: 160 mm, t: 45 mm, pressure: 60 MPa, pressure_o: 12 MPa}
  expect: {sigma_i: 102.6 MPa, sigma_o: 54.602 MPa, tau_max: 81.301 MPa}

- id: thick-external-pressure-alone
  use: cylinder.thick
  given: {D: 100 mm, t: 50 mm, pressure_o: 30 MPa}
  expect: {sigma_i: -80 MPa, sigma_o: -50 MPa, tau_max: 40 MPa}

- id: thick-find-pressure
  use: cylinder.thick
  given: {D: 40 mm, t: 10 mm, sigma_t: 100 MPa}
  expect: {pressure: 38.462 MPa}

- id: thick-open-ends-factor-of-safety
  use: cylinder.thick
  given: {D: 100 mm, t: 50 mm, pressure: 30 MPa, S_yt: 295 MPa, equation: birnie}
  expect: {sigma_i: 50 MPa, sigma_e: 59 MPa, fos: 5}
