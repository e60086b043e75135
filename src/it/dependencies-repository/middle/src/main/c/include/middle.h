#pragma once

int middle(void);
