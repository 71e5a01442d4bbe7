"""The built-in subjects. Each imports only `workings.authoring.plugin` and itself, as another package would."""
