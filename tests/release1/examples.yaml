# The example of each procedure of release 1.
- id: belt-flat
  use: belt.flat
  given: {d_1: 250 mm, d_2: 600 mm, speed: 960 rpm, x: 2 m, mu: 0.3, power: 9 kW, t: 8 mm, sigma_t: 2.2 MPa, density: 1000 kg/m^3}
- id: bolt-bracket
  use: bolt.bracket
  given: {load: perpendicular, P: 12 kN, e: 400 mm, distances: [50, 50, 375, 375], sigma_t: 84 MPa}
- id: bolt-circular-base
  use: bolt.circular-base
  given: {P: 20 kN, e: 900 mm, n: 6, a: 300 mm, b: 250 mm, sigma_t: 80 MPa}
- id: bolt-direct
  use: bolt.direct
  given: {P: 48 kN, V: 20 kN, n: 4, sigma_t: 80 MPa}
- id: bolt-eccentric
  use: bolt.eccentric
  given: {points: [[0, 0], [100, 0], [0, 100], [100, 100]], P: 10 kN, e: 250 mm, tau: 60 MPa}
- id: bolt-preload
  use: bolt.preload
  given: {D: 250 mm, pressure: 1.2 MPa, n: 8, gasket: hard-copper, sigma_t: 180 MPa}
- id: cotter-design
  use: cotter.design
  given: {P: 40 kN, S_yt: 380 MPa, fos: 5}
- id: cotter-gib
  use: cotter.gib
  given: {P: 40 kN, sigma_t: 25 MPa, tau: 20 MPa, sigma_c: 100 MPa}
- id: coupling-clamp
  use: coupling.clamp
  given: {power: 18 kW, speed: 200 rpm, tau: 40 MPa, sigma_t: 80 MPa, n: 8, mu: 0.3}
- id: coupling-flange
  use: coupling.flange
  given: {power: 30 kW, speed: 480 rpm, tau: 40 MPa, sigma_c: 110 MPa, tau_iron: 10 MPa}
- id: coupling-muff
  use: coupling.muff
  given: {power: 22 kW, speed: 300 rpm, tau: 40 MPa, sigma_c: 100 MPa, tau_iron: 15 MPa}
- id: failure-safety
  use: failure.safety
  given: {sigma_x: 110 MPa, sigma_y: -40 MPa, tau_xy: 40 MPa, S_yt: 360 MPa}
- id: failure-size
  use: failure.size
  given: {M: 800 N*m, T: 1200 N*m, S_yt: 380 MPa, fos: 2.5}
- id: fatigue-notch
  use: fatigue.notch
  given: {shape: plate-hole, b: 80 mm, d: 20 mm, t: 10 mm, P: 24 kN, q: 0.8}
- id: fatigue-safety
  use: fatigue.safety
  given: {sigma_max: 160 MPa, sigma_min: 40 MPa, S_yt: 400 MPa, S_ut: 600 MPa, K_f: 1.4, K_sur: 0.85}
- id: fatigue-size
  use: fatigue.size
  given: {P_max: 150 kN, P_min: -50 kN, S_yt: 420 MPa, S_ut: 620 MPa, K_f: 1.5, K_sur: 0.85, fos: 2}
- id: key-design
  use: key.design
  given: {d: 45 mm, power: 15 kW, speed: 360 rpm, tau: 50 MPa, sigma_c: 100 MPa}
- id: knuckle-design
  use: knuckle.design
  given: {P: 60 kN, S_yt: 380 MPa, fos: 4}
- id: rivet-boiler-circumferential
  use: rivet.boiler-circumferential
  given: {D: 1.5 m, pressure: 2 MPa, eta_assumed: 80 %, rows: 2, sigma_t: 90 MPa, tau: 55 MPa}
- id: rivet-boiler-longitudinal
  use: rivet.boiler-longitudinal
  given: {D: 1.4 m, pressure: 1.2 MPa, eta_assumed: 72 %, sigma_t: 85 MPa, tau: 60 MPa, sigma_c: 140 MPa}
- id: rivet-design
  use: rivet.design
  given: {joint: lap, rows: 2, t: 13 mm, sigma_t: 80 MPa, tau: 60 MPa, sigma_c: 120 MPa}
- id: rivet-eccentric
  use: rivet.eccentric
  given: {points: [[0, 0], [90, 0], [0, 120], [90, 120]], P: 24 kN, e: 220 mm, tau: 70 MPa}
- id: rivet-lozenge
  use: rivet.lozenge
  given: {b: 240 mm, t: 14 mm, sigma_t: 90 MPa, tau: 65 MPa, sigma_c: 170 MPa}
- id: rivet-strength
  use: rivet.strength
  given: {joint: lap, rows: 2, t: 12 mm, d: 21 mm, p: 70 mm, sigma_t: 90 MPa, tau: 70 MPa, sigma_c: 140 MPa}
- id: rivet-tie
  use: rivet.tie
  given: {joint: double-strap, layout: [1, 2], P: 120 kN, t: 14 mm, sigma_t: 90 MPa, tau: 70 MPa, sigma_c: 150 MPa}
- id: shaft-loaded
  use: shaft.loaded
  given: {span: 900 mm, power: 12 kW, speed: 300 rpm, tau: 45 MPa, loads: [{x: 250 mm, diameter: 500 mm, mu: 0.3, weight: 400 N}, {x: 650 mm, P: 3 kN, angle: 90 deg}]}
- id: shaft-rigidity
  use: shaft.rigidity
  given: {power: 30 kW, speed: 400 rpm, l: 2 m, G: 80 GPa, theta: 0.5 deg}
- id: shaft-strength
  use: shaft.strength
  given: {power: 15 kW, speed: 300 rpm, M: 600 N*m, tau: 45 MPa, sigma_b: 70 MPa}
- id: spring-analysis
  use: spring.analysis
  given: {d: 8 mm, D: 56 mm, W: 900 N, n: 10, G: 80 GPa}
- id: spring-combination
  use: spring.combination
  given: {rates: [20 N/mm, 30 N/mm], arrangement: series, W: 600 N}
- id: spring-concentric
  use: spring.concentric
  given: {W: 4500 N, delta: 50 mm, C: 6, tau: 700 MPa, G: 80 GPa}
- id: spring-design
  use: spring.design
  given: {W: 800 N, delta: 32 mm, C: 6, tau: 450 MPa, G: 80 GPa}
- id: spring-fatigue
  use: spring.fatigue
  given: {W_max: 600 N, W_min: 250 N, d: 6 mm, D: 36 mm, S_ut: 1400 MPa}
- id: spring-leaf
  use: spring.leaf
  given: {W: 12 kN, span: 1.1 m, band: 100 mm, n_f: 2, n_g: 8, b: 60 mm, sigma_b: 400 MPa, E: 207 GPa}
- id: stress-axial
  use: stress.axial
  given: {P: 40 kN, sigma_t: 90 MPa, l: 1.2 m, E: 200 GPa}
- id: stress-eccentric
  use: stress.eccentric
  given: {P: 24 kN, e: 30 mm, b: 25 mm, h: 60 mm}
- id: stress-principal
  use: stress.principal
  given: {sigma_x: 90 MPa, sigma_y: -30 MPa, tau_xy: 45 MPa}
- id: stress-shear
  use: stress.shear
  given: {P: 60 kN, planes: 2, tau: 70 MPa}
- id: weld-bending
  use: weld.bending
  given: {shape: rectangle, b: 60 mm, h: 100 mm, P: 20 kN, e: 250 mm, tau: 70 MPa}
- id: weld-butt
  use: weld.butt
  given: {t: 10 mm, l: 150 mm, sigma_t: 90 MPa, eta: 85 %}
- id: weld-eccentric
  use: weld.eccentric
  given: {lines: [[0, 0, 60, 0], [0, 0, 0, 120], [0, 120, 60, 120]], P: 20 kN, at: [200, 120], tau: 80 MPa}
- id: weld-fillet
  use: weld.fillet
  given: {transverse: 1, b: 90 mm, t: 10 mm, sigma_t: 80 MPa, tau: 60 MPa}
- id: weld-torsion
  use: weld.torsion
  given: {shape: circle, d: 60 mm, T: 2 kN*m, tau: 75 MPa}
- id: weld-unsymmetrical
  use: weld.unsymmetrical
  given: {P: 120 kN, b: 125 mm, h: 75 mm, t: 10 mm, s: 8 mm, tau: 75 MPa}
