"""Columns and struts."""
