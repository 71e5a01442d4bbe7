"""YAML files to typed models that remember their file and line."""
