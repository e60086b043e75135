#pragma once

int base(void);
