set(AFTER "after-${PROJECT_NAME}")
