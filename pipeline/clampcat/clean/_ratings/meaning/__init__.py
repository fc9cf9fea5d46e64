"""What each column means and in which unit, by its label, its values and the physics."""
