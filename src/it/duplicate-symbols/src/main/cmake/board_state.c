int common_state;
