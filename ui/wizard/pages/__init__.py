"""The wizard's pages. They show the state, and say when the user has changed something."""
