int before_the_edit;
