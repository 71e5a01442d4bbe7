"""What a procedure is, and where procedures, drawings and tables are found."""
