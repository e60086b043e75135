#pragma once

const char *demo_configuration(void);
