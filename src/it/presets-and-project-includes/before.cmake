set(BEFORE "before")
