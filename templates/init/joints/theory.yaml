# A theory question. Its answer is Markdown, with maths between dollar signs.
- id: joint-efficiency
  question: What is the efficiency of a riveted joint?
  marks: 2
  answer: |
    It is the strength of the joint as a share of the strength of the solid plate, over one pitch $p$:

    $$\eta = \frac{\min(P_t, P_s, P_c)}{p\,t\,\sigma_t}$$

    Here $P_t$, $P_s$ and $P_c$ are the resistances to **tearing**, **shearing** and **crushing**.
  scheme: {Definition: 1, Formula: 1}
