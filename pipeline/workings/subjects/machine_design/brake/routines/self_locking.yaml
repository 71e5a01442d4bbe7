# The verdict on a lever's efforts `P` and `P_reversed`: a brake that needs none is self-locking.
method: self-locking
steps:
  - when: not given(P)
    title: Check for self-locking
    check: P > 0
    verdict: [not self-locking, self-locking]
    caution: true
    if_not: The brake is self-locking, and once it touches the drum it grips with no effort.
  - when: P_reversed <= 0
    then:
      - {when: given(P), title: Check for self-locking}
      - check: P_reversed > 0
        verdict: [not self-locking when reversed, self-locking when reversed]
        caution: true
        if_not: The brake is self-locking when the drum is reversed.
