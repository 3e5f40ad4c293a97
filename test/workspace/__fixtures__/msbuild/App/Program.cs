// Empty: only its name matters.
