typedef int declared_number;
