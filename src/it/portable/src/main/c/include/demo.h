#pragma once

int demo_answer(void);
