char demo_plugin[] = "nothing refers to this plugin";
