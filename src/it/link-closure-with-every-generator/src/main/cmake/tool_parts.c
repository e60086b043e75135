int tool_answer(void) { return 42; }
