- id: energy-in-a-spring
  title: Energy stored in a spring
  question: Derive an expression for the energy stored in a helical spring.
  marks: 2
  outcome: CO5
  level: L3
  answer: |
    The energy is the area under the load-deflection line, $U = W\delta/2$. With stress $\tau$ and Wahl's factor $K$,
    $W = \pi d^3 \tau/(8KD)$ and $\delta = \pi D^2 n \tau/(KGd)$. So

    $$U = \frac{\tau^2}{4K^2 G}\,V$$

    where $V = \pi D n \cdot \pi d^2/4$ is the volume of the active wire.
  figure: spring-load-deflection
  scheme: {Work done by the load: 1, In terms of stress: 1}
