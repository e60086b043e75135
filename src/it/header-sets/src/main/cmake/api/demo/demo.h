#pragma once

int demo_limit(void);
