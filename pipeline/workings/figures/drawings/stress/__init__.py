"""Static stresses and the theories of failure."""
