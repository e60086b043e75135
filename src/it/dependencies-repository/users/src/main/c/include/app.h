#pragma once

int app(void);
