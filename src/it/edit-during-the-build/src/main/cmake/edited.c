int after_the_edit;
