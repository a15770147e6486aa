require("./prepare").build();
