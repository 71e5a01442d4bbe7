method: engine.piston
title: Trunk piston
summary: >
  The head is the thicker of those for strength and for heat flow. The rings, lands and barrel follow by proportion, the
  skirt and the pin from their bearing pressures, and the pin is enlarged if it fails in bending. The defaults are for
  cast iron. A step whose data are absent is left out, and a size that is given is used as it is.
source: Khurmi and Gupta, chapter 32
question:
  - A trunk piston works in a cylinder of {{ D }} bore.
  - The maximum gas pressure is {{ pressure }}. The maximum gas load is {{ P }}.
  - The four-stroke engine has a stroke of {{ stroke }}, and runs at {{ speed }}.
  - The indicated mean effective pressure is {{ p_m }}. The brake power of the cylinder is {{ power }}.
  - It burns {{ fuel }} of a fuel whose higher calorific value is {{ HCV }}.
  - {when: given(part), say: "Design the {{ part }}, assuming any other data."}
  - {when: not given(part) and known(L), say: "Design the piston, assuming any other data."}
inputs:
  part:
    meaning: Part to design
    choices: {all: whole piston, head: head, rings: rings and barrel, pin: pin}
    default: all
    quiet: true
    inherited: false
  D: {meaning: Cylinder bore, unit: mm}
  sigma_t: {meaning: Permissible stress in the head, unit: MPa, default: 38 MPa}
  power: {meaning: Brake power, symbol: BP, unit: kW, optional: true, help: Of one cylinder.}
  p_m: {meaning: Indicated mean effective pressure, unit: MPa, optional: true, help: "With `stroke` and `speed`, in place of `power`."}
  stroke: {meaning: Stroke, symbol: s, unit: mm, optional: true}
  speed: {meaning: Speed, symbol: N, unit: rpm, optional: true}
  eta_m: {meaning: Mechanical efficiency, unit: "%", default: 80 %, range: "above 0, at most 100"}
  fuel: {meaning: Brake specific fuel consumption, symbol: m, unit: kg/(kW*h), optional: true}
  HCV: {meaning: Higher calorific value, unit: kJ/kg, optional: true}
  heat_share: {meaning: Share of the heat taken by the piston, symbol: C, default: 0.05, range: "above 0, below 1"}
  H: {meaning: Heat flow through the head, unit: W, optional: true, inherited: false, help: In place of `fuel` and `HCV`.}
  k: {meaning: Thermal conductivity, unit: W/(m*K), default: 46.6 W/(m*K), inherited: false}
  dT: {meaning: Temperature drop from centre to edge, symbol: $\Delta T$, unit: K, default: 220 K}
  rings: {meaning: Number of rings, symbol: n, default: 4, range: "whole, 1 to 10"}
  p_w: {meaning: Ring pressure on the wall, unit: MPa, default: 0.035 MPa}
  sigma_ring: {meaning: Permissible stress in the rings, unit: MPa, default: 90 MPa}
  p_b: {meaning: Bearing pressure on the skirt, unit: MPa, default: 0.45 MPa}
  p_pin: {meaning: Bearing pressure on the pin, unit: MPa, default: 25 MPa}
  sigma_b: {meaning: Permissible stress in the pin, unit: MPa, default: 140 MPa}
  bore_ratio: {meaning: Ratio of the pin's diameters, default: 0.6, fixed: true, range: "above 0, below 1"}
  t_H: {meaning: Thickness of the head, unit: mm, optional: true}
  t_1: {meaning: Radial thickness of a ring, unit: mm, optional: true, inherited: false}
  t_2: {meaning: Axial thickness of a ring, unit: mm, optional: true, inherited: false}
  b_1: {meaning: Width of the top land, unit: mm, optional: true, inherited: false}
  b_2: {meaning: Width of the other lands, unit: mm, optional: true, inherited: false}
  t_3: {meaning: Barrel thickness at the top, unit: mm, optional: true, inherited: false}
  t_4: {meaning: Barrel thickness at the open end, unit: mm, optional: true, inherited: false}
  l: {meaning: Length of the skirt, unit: mm, optional: true, inherited: false}
  d_o: {meaning: Outside diameter of the pin, unit: mm, optional: true, inherited: false}
  d_i: {meaning: Inside diameter of the pin, unit: mm, optional: true, inherited: false, help: With `d_o`.}
range: positive
steps:
  - {when: given(power) and given(p_m), about: p_m, refuse: "`p_m` serves to find `power`. Give one of the two."}
  - {when: given(H) and given(fuel), about: H, refuse: "`H` follows from `fuel` and `HCV`. Give it or them."}
  - when: given(p_m) and not given(stroke) or given(p_m) and not given(speed)
    about: p_m
    refuse: the power needs `stroke` and `speed` too. Give them, or give `power`.
  - when: given(fuel) or given(HCV)
    then:
      - {when: not given(fuel) or not given(HCV), refuse: "`fuel` and `HCV` go together. Give both."}
      - when: not given(power) and not given(p_m)
        about: fuel
        refuse: the heat flow needs the power. Give `power`, or `p_m`, `stroke` and `speed`.
  - {when: given(d_i) and not given(d_o), about: d_i, refuse: "give `d_o` with `d_i`, or give `bore_ratio` in its place."}
  - {when: given(d_i) and d_i >= d_o, about: d_i, refuse: "`d_i` must be less than `d_o`."}
  - when: not given(pressure) and not given(P)
    then:
      - when: part = pin or part = head and not given(fuel) and not given(H)
        about: part
        refuse: this part needs the load. Give `pressure` or `P`.
  - {include: round-to}

  - when: part = all or part = head
    then:
      - when: given(pressure) or given(P)
        unless_asked: true
        then:
          - title: Head, for strength
          - {when: not given(pressure), let: pressure = 4*P/(pi*D^2)}
          - note: The head is a circular plate fixed at its edge. By Grashof's formula,
            let: t_strength = D*sqrt(3*pressure/(16*sigma_t))
      - when: given(p_m)
        unless_asked: true
        then:
          - title: Brake power
            note: A four-stroke engine makes `speed/2` working strokes a minute.
            let: power = eta_m*p_m*(pi/4)*D^2*stroke*speed/(2*60)
            unit: kW
      - when: given(fuel) or given(H)
        unless_asked: true
        then:
          - title: Head, for heat flow
          - {let: H = heat_share*HCV*fuel*power, unit: W}
          - {let: t_heat = H/(12.56*k*dT), unit: mm}
      - when: known(t_strength) or known(t_heat)
        unless_asked: true
        then:
          - {let: "t_H = max(t_strength, t_heat)", governs: [strength, heat flow]}
          - {adopt: t_H}
          - {when: fixed(t_H) and known(t_strength), check: t_H >= t_strength}
          - {when: fixed(t_H) and known(t_heat), check: t_H >= t_heat}

  - when: part = all or part = rings
    unless_asked: true
    then:
      - title: Rings
      - {let: t_1 = D*sqrt(3*p_w/sigma_ring)}
      - {adopt: t_1}
      - when: not given(t_2)
        note: The axial thickness is `0.7*t_1`, but not less than `D/(10*rings)`.
        let: "t_2 = max(0.7*t_1, D/(10*rings))"
      - {adopt: t_2}
  - when: part = all or part = rings
    unless_asked: true
    then:
      - title: Lands
      - {when: known(t_H), then: [{let: b_1 = t_H}, {adopt: b_1}]}
      - {let: b_2 = 0.75*t_2}
      - {adopt: b_2}
  - when: part = all or part = rings
    unless_asked: true
    then:
      - title: Barrel
      - {when: not given(t_3), note: "The groove is 0.4 mm deeper than the ring, and the wall behind it is `0.03*D` + 4.5 mm thick."}
      - {let: t_3 = 0.03*D + t_1 + 4.9 mm}
      - {adopt: t_3}
      - {let: t_4 = 0.25*t_3}
      - {adopt: t_4}
  - {when: given(t_3) and 2*t_3 >= D, about: t_3, refuse: "a barrel {{ t_3 }} thick leaves no room inside this piston. Make `t_3` less than half of `D`."}
  - {when: known(t_3) and 2*t_3 >= D, about: D, refuse: "a barrel {{ t_3 }} thick leaves no room inside this piston. Check `D`."}
  - {when: known(t_3) and known(t_1) and t_3 <= t_1, about: t_3, refuse: "the ring grooves would cut through the barrel. `t_3` must be more than `t_1`."}

  - {include: gas-load}
  - when: part = all and known(P) or part = all and given(l)
    unless_asked: true
    then:
      - title: Skirt and overall length
      - {when: not given(l), note: The maximum side thrust is taken as a tenth of the gas load., solve: 0.1*P = p_b*D*l}
      - {adopt: l}
      - {when: fixed(l) and known(P), then: [{let: p_skirt = 0.1*P/(D*l)}, {check: p_skirt <= p_b}]}
      - {when: known(b_1), let: L = l + rings*t_2 + (rings - 1)*b_2 + b_1}
  - when: part = all and known(P) or part = pin
    unless_asked: true
    then:
      - title: Piston pin
      - when: not given(d_o)
        note: The pin bears in the small end over a length of `0.45*D`.
        solve: P = p_pin*d_o*0.45*D
      - {adopt: d_o}
      - {when: fixed(d_o), then: [{let: p_bush = P/(0.45*D*d_o)}, {check: p_bush <= p_pin}]}
      - {let: d_i = bore_ratio*d_o}
      - {title: Bending of the pin, let: M = P*D/8, unit: N*mm}
      - {let: sigma_pin = 32*M*d_o/(pi*(d_o^4 - d_i^4))}
      - when: not fixed(d_o) and sigma_pin > sigma_b
        then:
          - note: This exceeds the permissible {{ sigma_b }}. Increase `d_o`, so that `sigma_pin = sigma_b`.
            let: d_o = cbrt(32*M/(pi*(1 - bore_ratio^4)*sigma_b))
            again: true
          - {adopt: d_o}
          - {let: d_i = bore_ratio*d_o, again: true}
          - {let: sigma_pin = 32*M*d_o/(pi*(d_o^4 - d_i^4)), again: true}
      - {check: sigma_pin <= sigma_b}
  - {when: known(d_o) and d_o >= D, about: D, refuse: "a pin of {{ d_o }} will not fit this piston. Check the load and `p_pin`."}
  - when: known(l) and known(d_o) and l <= d_o
    check: l > d_o
    verdict: [the pin fits the skirt, the skirt is too short for the pin]
    caution: true
    if_not: Lengthen the skirt, to make room for the pin and its bosses.
  - figure: piston
find: [t_H, t_1, t_2, b_1, b_2, t_3, t_4, l, L, d_o, d_i, sigma_pin]
results:
  t_strength: Head thickness for strength
  t_heat: Head thickness for heat flow
  p_skirt: Induced pressure on the skirt
  L: Length of the piston
  p_bush: Induced pressure on the pin
  M: Bending moment on the pin
  sigma_pin: Bending stress in the pin
weights: {t_strength: 2, power: 1, H: 1, t_heat: 1.5, t_H: 0.5, t_1: 1.5, t_2: 1, b_1: 0.25, b_2: 0.25, t_3: 1, t_4: 0.5, P: 0.5,
          l: 1.5, L: 0.5, d_o: 1.5, d_i: 0.25, M: 0.5, sigma_pin: 1}
also_accept:
  t_2: "`t_2` from 0.7 to 1 times `t_1`"
  b_1: "`b_1` from 1 to 1.2 times `t_H`"
  b_2: "`b_2` from 0.75 to 1 times `t_2`"
  t_4: "`t_4` from 0.25 to 0.35 times `t_3`"
formulas:
  - {name: Head for strength, text: t_H = D*sqrt(3*pressure/(16*sigma_t))}
  - {name: Head for heat flow, text: t_H = H/(12.56*k*dT); H = heat_share*HCV*fuel*power}
  - {name: Rings, text: t_1 = D*sqrt(3*p_w/sigma_ring); t_2 = 0.7*t_1}
  - {name: Barrel, text: t_3 = 0.03*D + t_1 + 4.9 mm; t_4 = 0.25*t_3}
  - {name: Skirt, text: 0.1*P = p_b*D*l}
  - {name: Piston pin, text: P = 0.45*D*d_o*p_pin; sigma_pin = 4*P*D*d_o/(pi*(d_o^4 - d_i^4))}
example: {D: 100 mm, pressure: 2.2 MPa, power: 9 kW, fuel: 0.3 kg/(kW*h), HCV: 44000 kJ/kg, p_b: 0.26 MPa}
expect: {t_strength: 10.419 mm, t_H: 12.814 mm say 13 mm, l: 66.457 mm say 67 mm, d_o: 26.234 mm say 27 mm}
