#pragma once

int top(void);
