int common_state;
int fallback_state;
