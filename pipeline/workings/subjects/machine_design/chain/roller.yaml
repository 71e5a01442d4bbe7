method: chain.roller
title: Roller chain drive
source: Khurmi and Gupta, chapter 21; Bhandari, chapter 14
summary: >
  The pitch and breaking load are given, or are those of `chain`. With `fos` and neither, the smallest chain is chosen
  whose factor of safety reaches `fos` times the service factor. A maker's `rating` is checked against the power, or finds
  it; without one, `fos` finds the power of a given chain. The number of links is made even, and settles the centres.
  A step is left out if its data are absent.
question:
  - {when: given(power), say: "A roller chain is to transmit {{ power }}."}
  - {when: not given(power), say: A roller chain connects two sprockets.}
  - The chain is {{ chain }}.
  - Its pitch is {{ p }}.
  - The driving sprocket runs at {{ speed }}.
  - The driven sprocket is to run at {{ speed_2 }}.
  - The driving sprocket has {{ z_1 }} teeth.
  - The driven sprocket has {{ z_2 }} teeth.
  - The centre distance is about {{ x }}.
  - The maker rates one strand at {{ rating }}.
  - {when: given(power) and known(z_2) and not given(links), say: "Design the drive, and find the length of the chain."}
range: positive
inputs:
  power: {meaning: Power, symbol: P, unit: kW, optional: true}
  service_factor: {meaning: Service factor, symbol: K_s, default: 1, quiet: true}
  speed: {meaning: Speed of driving sprocket, symbol: N_1, unit: rpm, optional: true}
  speed_2: {meaning: Speed of driven sprocket, symbol: N_2, unit: rpm, optional: true}
  ratio: {meaning: Speed ratio, symbol: i, optional: true, help: "`speed/speed_2`, in place of either."}
  z_1: {meaning: Teeth on driving sprocket, default: 21, range: "whole, 6 to 300"}
  z_2: {meaning: Teeth on driven sprocket, range: "whole, 6 to 300", optional: true}
  chain: {meaning: Chain, text: true, optional: true, help: "06B, 08B, 10B, 12B or 16B."}
  p: {meaning: Pitch, unit: mm, optional: true}
  W_B: {meaning: Breaking load of a strand, unit: N, optional: true}
  strands: {meaning: Number of strands, symbol: j, default: 1, range: "whole, 1 to 10"}
  fos: {meaning: Required factor of safety, optional: true, help: The service factor multiplies it.}
  rating: {meaning: Rating of one strand, symbol: P_r, unit: kW, optional: true, help: The maker's.}
  K_1: {meaning: Multiple strand factor, default: 1}
  K_2: {meaning: Tooth correction factor, default: 1}
  x: {meaning: Centre distance, unit: mm, optional: true, help: "By default, 40 pitches."}
  links: {meaning: Number of links, symbol: L_n, range: "whole, at least 1", optional: true, help: In place of `x`.}
results:
  D_1: Driving sprocket diameter
  D_2: Driven sprocket diameter
  v: Chain speed
  P_t: Chain tension
  fos_needed: Design factor of safety
  fos_actual: Actual factor of safety
  W_B_needed: Breaking load required
  rating_needed: Rating required
  M: Links less the mean of the teeth
  x_actual: Actual centre distance
  L: Chain length
symbols: {x_actual: x_a, rating_needed: P_req, W_B_needed: W_req, fos: FoS, fos_needed: FoS_d, fos_actual: FoS_a}
steps:
  - {when: given(links) and given(x), refuse: "`links` and `x` each settle the other. Give only one.", about: links}
  - when: given(speed) and given(speed_2)
    then:
      - when: given(ratio) and abs(ratio*speed_2/speed - 1) > 0.005
        refuse: "`ratio` is not `speed/speed_2`. Leave one of the three out."
        about: ratio
      - {when: not given(ratio), title: Speed ratio, let: ratio = speed/speed_2, unless_asked: true}
  - when: known(ratio) and given(z_1) and given(z_2) and abs(ratio*z_1/z_2 - 1) > 0.05
    refuse: the two sprockets do not give the speed ratio. Leave out `z_2`.
    about: z_2
  # The speeds go in themselves, since a rounded ratio could add a tooth.
  - when: known(ratio) and not given(z_2)
    title: Teeth on the driven sprocket
    then:
      - {when: given(ratio), then: [{let: z_2 = ratio*z_1}], else: [{let: z_2 = z_1*speed/speed_2}]}
      - adopt: z_2
  - when: known(ratio) and given(z_2) and not given(z_1)
    title: Teeth on the driving sprocket
    then:
      - {when: given(ratio), then: [{let: z_1 = z_2/ratio}], else: [{let: z_1 = z_2*speed_2/speed}]}
      - {adopt: z_1, round: nearest}
  - when: known(z_2) and min(z_1, z_2) < 6
    refuse: the smaller sprocket would have under 6 teeth. Put more teeth on the other, or use two stages.
  - when: given(speed_2) and not given(speed)
    then:
      - {when: not known(z_2), refuse: "`speed_2` alone does not give the chain's speed. Add `speed`, `ratio` or `z_2`.", about: speed_2}
      - title: Speed of the driving sprocket
        when: given(ratio)
        then: [{let: speed = ratio*speed_2}]
        else: [{let: speed = speed_2*z_2/z_1}]
  - when: given(rating) and not given(power)
    title: Power transmitted
    then:
      - {when: service_factor = 1, let: power = rating*K_1*K_2, unit: kW}
      - {when: service_factor != 1, let: power = rating*K_1*K_2/service_factor, unit: kW}
  - when: given(power)
    title: Power rating required
    unless_asked: true
    then:
      - when: given(rating) or given(K_1) or given(K_2)
        then:
          - {when: service_factor = 1, let: rating_needed = power/(K_1*K_2), unit: kW}
          - {when: service_factor != 1, let: rating_needed = service_factor*power/(K_1*K_2), unit: kW}
        else: [{let: rating_needed = service_factor*power, unit: kW}]
      - {when: given(rating), check: rating >= rating_needed}
  - when: given(fos)
    then:
      - {when: not known(speed), refuse: "`speed` is missing. The factor of safety needs the chain's speed.", about: fos}
      - {when: service_factor != 1, title: Design factor of safety, let: fos_needed = service_factor*fos}
  - {when: given(rating) or given(K_1) or given(K_2), box: [rating_needed]}
  - include: chain-size
  - title: Pitch diameters of the sprockets
    let: D_1 = p/sin(180*deg/z_1)
  - {when: known(z_2), let: D_2 = p/sin(180*deg/z_2)}
  - when: known(speed)
    then:
      - {title: Speed of the chain, let: v = z_1*p*speed/60, unit: m/s}
      - when: known(power)
        then:
          - {title: Tension in the chain, let: P_t = power/v, unit: N}
          - when: known(W_B)
            title: Factor of safety
            then:
              - {let: fos_actual = strands*W_B/P_t}
              - {when: known(fos_needed), check: fos_actual >= fos_needed}
              - {when: given(fos) and not known(fos_needed), check: fos_actual >= fos}
              - {when: not given(fos), check: fos_actual > 1, unless_asked: true}
          - when: given(fos) and not known(W_B)
            title: Breaking load required
            then:
              - {when: known(fos_needed), let: W_B_needed = fos_needed*P_t/strands}
              - {when: not known(fos_needed), let: W_B_needed = fos*P_t/strands}
      - when: given(fos) and not known(power)
        then:
          - {when: not known(W_B), refuse: "`fos` needs `power`, or the breaking load `W_B`. Give one of them.", about: fos}
          - {when: known(fos_needed), title: Permissible tension, let: P_t = strands*W_B/fos_needed}
          - {when: not known(fos_needed), title: Permissible tension, let: P_t = strands*W_B/fos}
          - {title: Power transmitted, let: power = P_t*v, unit: kW}
  - box: [chain, power, D_1, D_2, fos_actual, W_B_needed]
  - when: known(z_2)
    then:
      - when: not given(links)
        title: Number of links
        then:
          - {when: not given(x), note: "The centre distance should be 30 to 50 pitches, so take 40.", let: x = 40*p}
          - when: x <= (D_1 + D_2)/2 + p/2
            refuse: "at {{ x }} the sprockets, of {{ D_1 }} and {{ D_2 }}, would touch. Give a larger `x`."
            about: x
          - let: links = 2*x/p + (z_1 + z_2)/2 + ((z_2 - z_1)/(2*pi))^2*(p/x)
          - {adopt: links, to: 2, conclusion: "An even number is taken, to avoid a cranked link."}
      - when: links <= (D_1 + D_2)/p + (z_1 + z_2)/2 + ((z_2 - z_1)/(2*pi))^2*2*p/(D_1 + D_2)
        refuse: "the chain is too short for sprockets of {{ D_1 }} and {{ D_2 }}. Use more `links`."
        about: links
      - title: Actual centre distance
        note: The equation for the number of links, solved for the centre distance, gives
        let: M = links - (z_1 + z_2)/2
      - let: x_actual = (p/4)*(M + sqrt(M^2 - 8*((z_2 - z_1)/(2*pi))^2))
  - {when: known(links), title: Length of the chain, let: L = links*p, unless_asked: true}
  - figure: chain-drive
  - box: [x_actual, L]
weights: {z_2: 0.5, power: 1.5, rating_needed: 1, chain: 2, D_1: 0.75, D_2: 0.75, v: 0.75, P_t: 0.75, fos_actual: 1, links: 1.5,
          x_actual: 1.5, L: 0.5}
also_accept:
  chain: Another standard chain, simple or multiple, that is shown to carry the load
  links: The even number next below, with its own centre distance
formulas:
  - {name: Pitch diameter of a sprocket, text: D_1 = p/sin((180 deg)/z_1)}
  - {name: Chain speed and tension, text: v = z_1*p*speed/60; P_t = power/v, where: with `p` in m}
  - {name: Factor of safety of a chain, text: fos_actual = strands*W_B/P_t}
  - {name: Power rating of a chain, text: rating_needed = service_factor*power/(K_1*K_2)}
  - {name: Number of links, text: links = 2*x/p + (z_1 + z_2)/2 + ((z_2 - z_1)/(2*pi))^2*(p/x)}
example: {power: 7.5 kW, speed: 960 rpm, speed_2: 320 rpm, fos: 11, service_factor: 1.3}
expect: {chain: 10B, z_2: 63, fos_actual: 15.93, links: 123.1 say 124}
