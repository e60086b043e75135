SECTIONS { .steps : ALIGN(4) { steps_begin = .; KEEP(*(SORT(.data.step.[0-9]*))) steps_end = .; } } INSERT AFTER .got;
