#pragma once

int engine_run(void);
