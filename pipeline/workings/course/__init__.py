"""A whole course solved: its variants, its marks, and the numbers that each set or student gets."""
