"""Static stresses in simple parts."""
